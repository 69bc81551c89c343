title: "HIV: monotherapy or combination therapy"
description: A teaching model. Is two years of lamivudine, added to zidovudine, worth its cost?
source: >
  Chancellor et al. 1997, as worked in Briggs, Claxton and Sculpher, Decision Modelling for Health Economic Evaluation
  (2006), exercise 2.5, which prints every input.
currency: £
cycle: 1 year
duration: 20 years
counting: end
report: {discount: {costs: 6%, health: 0}}
states: {A: {}, B: {}, C: {label: AIDS}, dead: {absorbing: true}}
parameters:
  lamivudine_years: {label: Years on lamivudine, value: 0, min: 0, lever: true}
  relative_risk: {label: Relative risk of progression on lamivudine, value: 0.509, min: 0, max: 1}
  zidovudine_cost: {value: 2278, unit: £ a year, min: 0}
  lamivudine_cost: {value: 2086.5, unit: £ a year, min: 0, lever: true}
formulas:
  on_lamivudine: cycle <= lamivudine_years
  risk: if(on_lamivudine, relative_risk, 1)
start: {A: 1}
steps:
  year:
    - {from: A, to: B, probability: risk * 350 / 1734}
    - {from: A, to: C, probability: risk * 116 / 1734}
    - {from: A, to: dead, probability: risk * 17 / 1734}
    - {from: B, to: C, probability: risk * 512 / 1258}
    - {from: B, to: dead, probability: risk * 15 / 1258}
    - {from: C, to: dead, probability: risk * 437 / 1749}
measures:
  care_cost: {kind: cost, per_year: {A: 2756, B: 3052, C: 9007}}
  drug_cost: {kind: cost, per_year: zidovudine_cost + on_lamivudine * lamivudine_cost}
  life_years: {kind: health, per_year: 1}
  cost_per_life_year: {formula: (total_cost - baseline(total_cost)) / (life_years - baseline(life_years)), unit: £}
