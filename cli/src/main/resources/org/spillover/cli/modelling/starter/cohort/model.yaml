# A starter model, with made-up numbers. docs/reference/model-file.md lists every key, and `spillover check` finds mistakes.
title: Well, sick, dead
cycle: 1 year            # Yearly costs, utilities and discounting follow the cycle, whatever its length.
duration: 30 years
counting: trapezoid      # Who earns a cycle's values: start, end, trapezoid or simpson.
report: {horizons: [10, 30], discount: 3%, qaly_value: 50000}

# Where people can be. Nobody leaves an absorbing state.
states:
  well: {}
  sick: {}
  dead: {absorbing: true}

# What a study can set. A plain number will do; `uncertainty` is used when a study asks for draws.
parameters:
  prevention: {value: false, label: Offer prevention, lever: true}
  onset: {value: 10%, min: 0, max: 1, uncertainty: "beta(sd: 0.02)"}
  relative_risk: {value: 0.7, min: 0, uncertainty: "lognormal(low: 0.55, high: 0.9)"}
  price: {value: 1200, min: 0, unit: $ a year, lever: true}
  sick_cost: {value: 4000, min: 0, unit: $ a year, uncertainty: "gamma(cv: 20%)"}
  sick_utility: {value: 0.7, min: 0, max: 1, uncertainty: "beta(sd: 0.05)"}

start: {well: 1000}

# Steps run in order in every cycle, and the flows of one step compete for the same people.
# Quote an expression that holds a comma.
steps:
  year:
    - {from: well, to: sick, yearly_probability: "onset * if(prevention, relative_risk, 1)"}
    - {from: well, to: dead, yearly_probability: 1%}
    - {from: sick, to: dead, yearly_probability: 20%}

# What is totalled. Costs add up to total_cost, and `qalys` gives net_social_value.
measures:
  prevention_cost: {kind: cost, per_year: {well: price * prevention}}
  care_cost: {kind: cost, per_year: {sick: sick_cost}}
  qalys: {kind: health, per_year: {well: 1, sick: sick_utility}}
