name: Two years of combination therapy
model: hiv
scenarios:
  Monotherapy: {}
  Combination: {lamivudine_years: 2}
