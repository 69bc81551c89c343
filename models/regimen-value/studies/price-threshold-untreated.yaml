name: The all-oral price that meets $50,000 a QALY, against no treatment
description: See the threshold table.
model: regimen-value
scenarios:
  NT: {strategy: NT}
  SS/SR: {strategy: SS/SR}
outcome: {scenario: SS/SR, measure: icer}
threshold: {parameter: price.SS, from: 50000, to: 200000, target: 50000}
