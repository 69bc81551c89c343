# The paper does not model hand-off payments, so these only show when ours change. The format is in docs/models/validation.md.

- unit: $
  ours: {scenario: F0-F4, measure: total_cost, horizon: 20, column: delta}
  note: The change when the plan alone treats every stage, with no payment.
  figures:
    - {figure: "The plan's cost, 20 years", recorded: 7.467586e9, ours: {payer: plan}}
    - {figure: "Other private insurers' cost, 20 years", recorded: -7.884122e9, ours: {payer: private}}
    - {figure: "Medicare's cost, 20 years", recorded: -2.64707e9, ours: {payer: medicare}}

- unit: $
  ours: {study: make-whole, table: threshold}
  figures:
    - {figure: Payment that makes the plan whole by year 20, recorded: 41890.77}
