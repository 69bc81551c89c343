# The inputs are made up and nothing is published, so these only show when our results change.

- unit: $
  ours: {payer: plan, measure: total_cost, horizon: 20, column: delta}
  figures:
    - {figure: "Cost to the plan, lump sum", recorded: 32.62503e6, ours: {scenario: Lump sum}}
    - {figure: "Cost to the plan, annuity", recorded: 18.23525e6, ours: {scenario: Annuity}}
    - {figure: "Cost to the plan, refund", recorded: 19.61447e6, ours: {scenario: Refund}}
    - {figure: "Cost to the plan, risk pool", recorded: -15.04052e6, ours: {scenario: Risk pool}}
