name: At what turnover and payment does wider coverage pay the plan?
description: See the heat-map and break-even tables.
model: payer-handoff
scenarios:
  F3-F4: {payments_agreed: false}
  F0-F4: {treat_from.plan: F0}
grid:
  turnover: {from: 0, to: 25%, steps: 6}
  handoff_payment: {from: 0, to: 100000, steps: 6}
outcome: {scenario: F0-F4, payer: plan, measure: total_cost, horizon: 20}
