name: Cost for each QALY, by the stage at which people are treated
description: The paper's Figure 2. The totals table has cost_per_qaly for each start_stage.
model: regimen-value
set: {treat_everyone: true}
scenarios:
  NT: {strategy: NT}
  PRS/SR: {strategy: PRS/SR}
  SS/SR: {strategy: SS/SR}
report: {by: [start_stage]}
