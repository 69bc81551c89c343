name: Livers spared under each trend and donation policy
description: The sixteen rows of the paper's Table 3, each against its own baseline.
model: liver-spillover
scenarios:
  Baseline: {programme: none}
  Real-world: {programme: real-world}
  Comprehensive: {programme: comprehensive}
grid:
  opt_out: [false, true]
  other_disease_rises: [false, true]
  nafld_rises: [false, true]
outcome: {scenario: Real-world, measure: livers_to_non_hcv, of: value}
