name: The payers' burden, over draws
model: payer-burden
scenarios:
  Forecast: {}
uncertainty: {draws: 100000, seed: 1}
