name: The hip-replacement analysis that hesim times, with 1,000 draws
model: hip-replacement
scenarios:
  Standard: {}
  New: {new_prosthesis: true}
uncertainty: {draws: 1000, seed: 1}
report: {horizons: [60]}
