name: How sure is the forecast?
description: The report has no sensitivity analysis, so every range is assumed. See also the tornado table.
model: payer-burden
scenarios:
  Forecast: {}
uncertainty: {draws: 200, seed: 1}
outcome: {scenario: Forecast, payer: medicare, measure: total_cost, horizon: 20, of: value}
tornado: all
keep: totals
