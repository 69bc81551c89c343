# A small model that uses every kind of mapping in the format.
title: Every form
cycle: 6 months
duration: 3 years
run_in: 1 year
start_year: 2020
counting: {during: deaths}
report:
  horizons: [1, 2]
  discount: {costs: [{from_year: 1, rate: 3.5%}, {from_year: 2, rate: 3%}], health: 1.5%}
  qaly_value: 50000
dimensions:
  payer: [private, public]
  stage: {levels: [F0, F1, F2], default: F0}
  age: {from: 60, to: 64}
strata: [payer, age]
states:
  well: {label: Well}
  sick: {by: [stage]}
  cured: {by: {stage: [F1, F2]}, tunnel: 2}
  dead: {absorbing: true}
groups:
  followed: [sick, cured]
parameters:
  onset: {value: 0.1, min: 0, max: 1, basis: assumed, uncertainty: "beta(sd: 0.01)"}
  a: {value: -3, uncertainty: "normal(sd: 0.1)"}
  b: {value: 0.1, uncertainty: "normal(low: 0.05, high: 0.15)"}
  price: {value: 1000, min: 0, uncertainty: "gamma(cv: 20%)"}
  screening: false
  treat_from: {by: payer, one_of: stage, or: [never], value: {private: F1, public: never}}
  life_table: {by: age, value: {60-61: 0.01, 62+: 0.02}}
  care: {table: care.csv, across: payer}
correlations:
  - {between: [a, b], correlation: 0.5}
formulas:
  progression: exp(a + b * index(stage))
  mortality: {well: life_table, followed: "min(1, 2 * life_table)"}
start:
  - {to: well, where: age == 60, set: {payer: private}, number: 100}
setup:
  seeding:
    - {from: well, to: sick, probability: 5%}
steps:
  deaths:
    - {from: alive, to: dead, yearly_probability: mortality}
  disease:
    - {from: well, to: sick, probability: "onset * count(sick) / count(alive)"}
    - {from: sick, where: stage < F2, set: {stage: stage + 1}, rate: progression}
    - {from: sick, to: cured, where: "stage >= F1 and stage >= treat_from", probability: "if(screening, 0.5, 0.2)", earns: {drugs: price}}
  birthday:
    when: mod(cycle, 2) == 0
    flows:
      - {from: alive, set: {age: "min(age + 1, 64)", payer: "if(age >= 62, public, payer)"}}
measures:
  drugs: {kind: cost}
  medical: {kind: cost, per_year: {sick: care}, counting: trapezoid}
  qalys: {kind: health, per_year: {well: 1, followed: 0.8}}
  ill: {kind: stock, people: {sick: 1}}
  cost_per_case: {formula: (total_cost - baseline(total_cost)) / ill}
