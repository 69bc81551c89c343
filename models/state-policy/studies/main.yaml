name: Screening and treatment policies for the United States
description: Burden, spending and progress toward the WHO's targets by 2030. Set jurisdiction to a code for one state.
model: state-policy
set: {jurisdiction: US}
scenarios:
  Current policy: {}
  Risk-based testing: {screening: risk-based}
  Universal screening: {screening: universal}
  No restrictions: {treat_from: F0}
  Elimination: {screening: universal, universal_rate: 30%, treatment_rate: 80%, treat_from: F0}
  No treatment: {treatment_rate: 0}
outcome: {scenario: Elimination, measure: liver_deaths}
