name: How sure is the value of the spared livers?
description: The paper prints no intervals, so every range is assumed. See also the tornado table.
model: liver-spillover
scenarios:
  Baseline: {programme: none}
  Real-world: {programme: real-world}
uncertainty: {draws: 1000, seed: 1}
outcome: {scenario: Real-world, measure: non_hcv_value, of: value}
tornado: all
