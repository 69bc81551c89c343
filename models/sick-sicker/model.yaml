title: Sick-Sicker
description: A teaching model. Treatment A makes the sick feel better, and B slows their decline. Which is worth its cost?
source: >
  Alarid-Escudero F, et al. Medical Decision Making 2023;43(1):3-20, and its code, which gives every input. The paper's
  table has 12,000 for treatment B; its results rest on 13,000.
cycle: 1 year
duration: 75 years
# The tutorial calls these weights Simpson's rule, but has 2/3 and 4/3 the other way round.
counting: {weights: "case(cycle == 0 or cycle == 75, 1/3, mod(cycle, 2) == 1, 2/3, 4/3)"}
report: {discount: 3%, qaly_value: 100000}
states: {healthy: {}, sick: {}, sicker: {}, dead: {absorbing: true}}
parameters:
  treatment_a: {value: false, lever: true}
  treatment_b: {value: false, lever: true}
  cost_a: {value: 12000, unit: $ a year, min: 0, lever: true}
  cost_b: {value: 13000, unit: $ a year, min: 0, lever: true}
  utility_on_a: {value: 0.95, min: 0, max: 1}
  hazard_ratio_b: {value: 0.6, min: 0}
  death_rate: {value: 0.002, unit: a year, min: 0}
formulas:
  treatment: treatment_a * cost_a + treatment_b * cost_b
start: {healthy: 1}
steps:
  death:
    - {from: alive, to: dead, rate: {healthy: death_rate, sick: 3 * death_rate, sicker: 10 * death_rate}}
  illness:    # each rate becomes a probability on its own, as in the tutorial; `rate:` would make them compete
    - {from: healthy, to: sick, probability: probability_from_rate(0.15)}
    - {from: sick, to: healthy, probability: probability_from_rate(0.5)}
    - {from: sick, to: sicker, probability: "probability_from_rate(0.105 * if(treatment_b, hazard_ratio_b, 1))"}
measures:
  care_cost: {kind: cost, per_year: {healthy: 2000, sick: 4000, sicker: 15000}}
  treatment_cost: {kind: cost, per_year: {sick: treatment, sicker: treatment}}
  qalys: {kind: health, per_year: {healthy: 1, sick: "if(treatment_a, utility_on_a, 0.75)", sicker: 0.5}}
