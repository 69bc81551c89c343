name: What would open access cost Louisiana's Medicaid and prisons, at each Medicaid price?
description: Only Medicaid's price varies. The prisons and the other payers keep the default.
model: state-policy
set: {jurisdiction: LA}
scenarios:
  Current policy: {}
  Open access: {treat_from.medicaid: F0, treat_from.incarcerated: F0, treatment_rate.incarcerated: 50%}
grid:
  drug_price.medicaid: [5000, 10000, 20000, 40000]
report: {horizons: [5, 13]}
