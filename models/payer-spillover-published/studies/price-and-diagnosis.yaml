name: At what price does wider coverage pay?
description: A grid over the drug's price and the share diagnosed.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F0-F4: {treat_from.private: F0}
grid:
  price_factor: {from: 0.25, to: 1.5, steps: 11}
  diagnosed_share: {from: 0.1, to: 0.9, steps: 9}
outcome: {scenario: F0-F4, payer: private, measure: total_cost}
