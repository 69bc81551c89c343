name: One budget for five states
description: The Gulf states share $100 million a year more for Medicaid. Which policy should each have?
model: state-outlook
grid:
  jurisdiction: [AL, FL, LA, MS, TX]
levers:
  screening.medicaid: [birth-cohort, universal]
  treat_from.medicaid: [F2, F0]
  treatment_rate.medicaid: [17%, 35%, 70%]
report: {horizons: [25]}
best:
  minimise: liver_deaths
  for_each: jurisdiction
  within:
    - {payer: medicaid, per_year: 100e6}
