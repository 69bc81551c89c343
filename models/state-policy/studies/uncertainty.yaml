name: How sure is the gain from an elimination effort in California?
description: The simulator has no sensitivity analysis, so every range is assumed. See also the tornado table.
model: state-policy
set: {jurisdiction: CA}
scenarios:
  Current policy: {}
  Elimination: {screening: universal, universal_rate: 30%, treatment_rate: 80%, treat_from: F0}
uncertainty: {draws: 200, seed: 1}
outcome: {scenario: Elimination, measure: liver_deaths}
tornado: all
keep: totals
