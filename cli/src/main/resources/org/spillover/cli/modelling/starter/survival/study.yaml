# A starter study. docs/reference/study-file.md lists every key.
name: Is the drug worth its price?
model: model.yaml

scenarios:
  chemotherapy: {}
  drug: {treated: true}

# The same comparison under other assumptions.
what_if:
  No gain in survival: {set: {death_ratio: 1}}
  Ten years: {report: {horizons: [10]}}

# Take the # from a line below to try it.

# Means and 95% intervals, and --table acceptability:
# uncertainty: {draws: 1000, seed: 1}

# What drives the cost of a QALY (--table tornado), and the price at which it is $100,000 (--table threshold):
# outcome: {scenario: drug, measure: icer}
# tornado: all
# threshold: {parameter: price, from: 0, to: 100000, target: 100000}
