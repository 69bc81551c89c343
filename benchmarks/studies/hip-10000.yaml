name: The hip-replacement analysis that hesim times, with 10,000 draws
model: hip-replacement
scenarios:
  Standard: {}
  New: {new_prosthesis: true}
uncertainty: {draws: 10000, seed: 1}
report: {horizons: [60]}
