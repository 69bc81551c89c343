# A starter model of transmission, with made-up numbers. docs/reference/model-file.md explains count().
title: An outbreak, and a vaccine
cycle: 1 day
duration: 1 year
counting: trapezoid
report: {discount: 0, qaly_value: 50000}

states:
  susceptible: {}
  infectious: {}
  immune: {}

parameters:
  coverage: {value: 0, min: 0, max: 1, unit: share, lever: true}
  price: {value: 60, min: 0, unit: $ a dose, lever: true}
  efficacy: {value: 80%, min: 0, max: 1, uncertainty: "beta(sd: 0.05)"}
  r0: {value: 1.8, min: 0, label: Cases caused by the first case, uncertainty: "lognormal(cv: 10%)"}
  days_infectious: {value: 10, min: 1}

# Rates are for a year. The risk of infection follows the share of people who are infectious.
formulas:
  recovery_rate: 365 / days_infectious
  infection_rate: r0 * recovery_rate * count(infectious) / count(alive)

start: {susceptible: 99900, infectious: 100}

# Steps under setup run once, before the first cycle.
setup:
  vaccination:
    - {from: susceptible, to: immune, probability: coverage * efficacy, earns: {vaccine_cost: price}}
    - {label: vaccine fails, from: susceptible, probability: coverage * (1 - efficacy), earns: {vaccine_cost: price}}

steps:
  day:
    - {from: susceptible, to: infectious, rate: infection_rate, earns: {cases: 1, care_cost: 40}}
    - {from: infectious, to: immune, rate: recovery_rate}

measures:
  vaccine_cost: {kind: cost}
  care_cost: {kind: cost}
  cases: {kind: count, better: lower}
  qalys: {kind: health, per_year: {susceptible: 1, infectious: 0.9, immune: 1}}
