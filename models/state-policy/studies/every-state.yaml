name: Lifting Medicaid's fibrosis restriction, state by state
model: state-policy
scenarios:
  F2 and above: {}
  No restriction: {treat_from.medicaid: F0}
grid:
  jurisdiction: each
outcome: {scenario: No restriction, measure: who_treated}
