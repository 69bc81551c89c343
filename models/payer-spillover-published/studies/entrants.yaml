name: How much rests on the rule for entrants?
description: The paper does not say who enters the two high-risk groups. steady was selected on its results, and refill is the letter of its text.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
grid:
  entrants: each
report: {horizons: [20]}
