name: Deaths without treatment, by age and stage
description: The paper compares itself with earlier models by the deaths within 45 years of those at F0 and aged 25.
model: regimen-value
scenarios:
  NT: {}
report: {horizons: [45], by: [start_age, start_stage]}
