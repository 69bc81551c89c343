name: Wider coverage if drugs cost half as much, or half as much again
description: The paper's Table A12.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
grid:
  price_factor: [0.5, 1, 1.5]
report: {horizons: [20]}
