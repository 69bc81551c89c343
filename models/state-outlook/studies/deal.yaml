name: By the course, or by subscription?
description: >-
  The policy that the main study chooses for California, paid for in two ways. The federal match of 70% and the fee
  are assumed; the dashboard has a slider for each.
model: state-outlook
set: {jurisdiction: CA}
scenarios:
  Today: {}
  By the course: &policy
    screening.medicaid: universal
    treat_from.medicaid: F0
    treatment_rate: {medicaid: 70%, incarcerated: 70%}
  Subscription: *policy
report:
  financing:
    - {of: drug_cost, from: medicaid, to: manufacturer, fee: 100e6, years: 1-5, scenarios: [Subscription]}
    - {from: medicaid, to: federal, share: 70%}
  payer_groups: {state: [medicaid, incarcerated]}
