name: What payment makes the plan whole by year 20?
description: See the threshold table. Change the outcome's horizon for another year.
model: payer-handoff
scenarios:
  F3-F4: {payments_agreed: false}
  F0-F4: {treat_from.plan: F0}
outcome: {scenario: F0-F4, payer: plan, measure: total_cost, horizon: 20}
threshold: {parameter: handoff_payment, from: 0, to: 500000, target: 0}
