name: What moves the cost for each QALY of sofosbuvir with interferon?
description: The paper's Figure 3a, each input at the ends of its 95% interval. See the tornado table.
model: regimen-value
scenarios:
  PRPI: {strategy: PRPI}
  PRS/SR: {strategy: PRS/SR}
outcome: {scenario: PRS/SR, measure: icer}
tornado: all
