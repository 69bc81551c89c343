name: How sure is Medicare's saving?
description: The main question over the inputs' ranges. The paper prints none, so every range is assumed.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
uncertainty: {draws: 500, seed: 1}
outcome: {scenario: F0-F4, payer: private, measure: total_cost, horizon: 20}
tornado: {price_factor: [0.5, 1.5], diagnosed_share: [0.3, 0.7], transmission_factor: [0, 2], cured_mortality_ratio: [1, 5], medicare_age: [62, 70]}
threshold: {parameter: price_factor, from: 0, to: 2, target: 0}
