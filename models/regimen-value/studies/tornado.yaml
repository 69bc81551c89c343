name: What moves the cost for each QALY of the all-oral regimen?
description: The paper's Figure 3b, each input at the ends of its 95% interval. See the tornado table.
model: regimen-value
scenarios:
  PRS/SR: {strategy: PRS/SR}
  SS/SR: {strategy: SS/SR}
outcome: {scenario: SS/SR, measure: icer}
tornado: all
