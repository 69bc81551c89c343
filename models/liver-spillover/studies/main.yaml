name: Livers spared by screening and treatment, 2015-2035
description: The paper's main result is the real-world programme.
model: liver-spillover
scenarios:
  Baseline: {programme: none}
  Real-world: {programme: real-world}
  Comprehensive: {programme: comprehensive}
outcome: {scenario: Real-world, measure: livers_spared}
