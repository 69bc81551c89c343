# A starter model with payers, with made-up numbers. docs/reference/model-file.md explains dimensions and flows.
title: A cure that one payer buys and another gains from
cycle: 1 year
duration: 30 years
counting: trapezoid
report: {horizons: [5, 30], discount: 3%, qaly_value: 100000}

# Everybody living has a payer and an age. Results are split by the dimension named payer.
dimensions:
  payer: [private, medicare]
  age: {from: 50, to: 100}
strata: [payer, age]

states:
  well: {}
  infected: {}
  disabled: {}
  dead: {absorbing: true}

parameters:
  # A study sets one entry as treated_share.private.
  treated_share: {by: payer, value: {private: 0, medicare: 0}, min: 0, max: 1, unit: share a year, lever: true}
  price: {value: 25000, min: 0, unit: $ a cure, lever: true}
  progression: {value: 4%, min: 0, max: 1, uncertainty: "beta(sd: 0.01)"}
  disabled_cost: {value: 30000, min: 0, unit: $ a year, uncertainty: "gamma(cv: 20%)"}
  death_rate: {by: age, value: {50-64: 0.008, 65-79: 0.025, 80-100: 0.1}, min: 0}

# 100 people of each age from 55 to 64.
start:
  - {to: infected, set: {payer: private}, number: "if(age >= 55 and age < 65, 100, 0)"}

# Steps run in order in every cycle. What a flow earns goes to the person's payer.
steps:
  treatment:
    - {from: infected, to: well, yearly_probability: treated_share, earns: {cure_cost: price}}
  disease:
    - {from: infected, to: disabled, yearly_probability: progression}
  death:
    - {from: alive, to: dead, rate: "death_rate * if(state == disabled, 3, 1)"}
  birthday:
    - {from: alive, set: {age: "min(age + 1, 100)"}}
  retirement:
    - {from: alive, where: payer == private and age >= 65, set: {payer: medicare}}

measures:
  cure_cost: {kind: cost}
  care_cost: {kind: cost, per_year: {infected: 1000, disabled: disabled_cost}}
  qalys: {kind: health, per_year: {well: 0.85, infected: 0.8, disabled: 0.55}}
