name: Payers over a grid
model: payer-spillover
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
grid: {diagnosed_share: [40%, 50%]}
