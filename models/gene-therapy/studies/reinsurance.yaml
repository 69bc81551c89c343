name: Reinsurance, and the chance of a bad year
description: >-
  The plan covers the cure by lump sum, and a reinsurer bears its treatment costs above $10 million a year. Whole
  patients are drawn by chance. The reinsurer's premium is left out.
model: gene-therapy
scenarios:
  No cover: {}
  Alone: {covers.plan: true}
  Reinsured: {covers.plan: true}
uncertainty: {draws: 1000, seed: 1, chance: true}
report:
  horizons: [5, 20]
  financing:
    - {of: upfront_cost, from: plan, to: reinsurer, above: 10e6, scenarios: [Reinsured]}
budget_risk:
  - {payer: plan, above: 20e6}
