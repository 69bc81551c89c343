name: The price at which PRS/SR meets $50,000 a QALY at F0
description: Against no treatment, with every course at the one price. See the threshold table.
model: regimen-value
set: {treat_everyone: true}
scenarios:
  NT: {strategy: NT}
  PRS/SR: {strategy: PRS/SR}
report: {by: [start_stage]}
outcome: {scenario: PRS/SR, measure: icer, where: {start_stage: F0}}
threshold: {parameter: price, from: 10000, to: 150000, target: 50000}
