name: A cohort with draws
model: hip-replacement
scenarios:
  Standard: {}
  New: {new_prosthesis: true}
uncertainty: {draws: 300, seed: 1}
report: {horizons: [60]}
