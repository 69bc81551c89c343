name: Five treatment strategies after birth-cohort testing
description: The paper's Table 2. The frontier table shows which strategies are worth their cost.
model: regimen-value
scenarios:
  NT: {strategy: NT}
  PR: {strategy: PR}
  PRPI: {strategy: PRPI}
  PRS/SR: {strategy: PRS/SR}
  SS/SR: {strategy: SS/SR}
