name: What can $40 million a year more do?
description: >-
  Which mix of screening and coverage averts most deaths in California, if the state spends at most $40 million more
  in any year? It may buy Medicaid's drugs by the course, or by subscription for five years. The federal match of 70%
  and the fee are assumed.
model: state-outlook
set: {jurisdiction: CA}
scenarios:
  Today: {}
  By the course: {}
  Subscription: {}
levers:
  screening.medicaid: [birth-cohort, universal]
  treat_from.medicaid: [F2, F0]
  treatment_rate.medicaid: [17%, 35%, 70%]
  treatment_rate.incarcerated: [3%, 70%]
report:
  horizons: [25]
  financing:
    - {of: drug_cost, from: medicaid, to: manufacturer, fee: 100e6, years: 1-5, scenarios: [Subscription]}
    - {from: medicaid, to: federal, share: 70%}
  payer_groups: {state: [medicaid, incarcerated]}
best:
  minimise: liver_deaths
  within:
    - {payer: state, per_year: 40e6}
