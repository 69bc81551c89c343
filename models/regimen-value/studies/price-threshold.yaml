name: The all-oral price that meets $50,000 a QALY, against PRS/SR
description: See the threshold table.
model: regimen-value
scenarios:
  PRS/SR: {strategy: PRS/SR}
  SS/SR: {strategy: SS/SR}
outcome: {scenario: SS/SR, measure: icer}
threshold: {parameter: price.SS, from: 50000, to: 200000, target: 50000}
