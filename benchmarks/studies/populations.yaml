name: A grid on which every run has other populations
model: payer-spillover
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
grid:
  diagnosed_share: {from: 0.3, to: 0.7, steps: 8}
  transmission_factor: {from: 0.25, to: 2, steps: 8}
