name: Medicare alone widens coverage
description: The paper's second alternative simulation. Private insurers gain only through lower transmission.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.medicare: F2}
report: {horizons: [5, 20, 25]}
