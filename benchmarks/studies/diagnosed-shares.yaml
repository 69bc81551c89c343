name: A grid in which every run moves people
model: payer-spillover
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
grid:
  diagnosed_share: {from: 0.3, to: 0.7, steps: 100000}
