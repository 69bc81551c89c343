# Table 2 gives costs and QALYs for each US adult, so this adds the uninfected to the model.
extends: model.yaml
title: Regimen value, for each US adult

dimensions:
  start_age: [25, 35, 43, 45, 50, 55, 60, 65, 72, 75, 80, 85]
states:
  uninfected: {}
parameters:
  uninfected_age_share:
    {label: Age mix of the uninfected, by: start_age, default: 0,
     value: {25: 0.19, 35: 0.17, 45: 0.19, 55: 0.19, 65: 0.14, 75: 0.08, 85: 0.04},
     unit: share, min: 0, basis: assumed, source: Round values for US adults; half are men}
setup:
  other_adults:
    - to: uninfected
      set: {start_stage: F0, injected: never}
      number: (adults - infected) * share(uninfected_age_share, start_age) * if(sex == male, 0.5, 0.5)
measures:
  uninfected_qalys: {label: QALYs of the uninfected, kind: health, per_year: {uninfected: background_utility}}
  qalys_per_adult: {label: QALYs for each adult, formula: (qalys + uninfected_qalys) / adults, unit: QALYs}
  cost_per_adult: {label: Cost for each adult, formula: total_cost / adults, unit: $}
