name: What would each payer cover, left to itself?
description: >-
  Each payer chooses the earliest stage that it treats, counting only its own costs over its own horizon. The horizons
  are assumed: ten years for private insurers and Medicaid, whose members move on, and 25 for Medicare.
model: payer-spillover-published
levers:
  treat_from.private: [F0, F2, F3]
  treat_from.medicare: [F0, F2, F3]
  treat_from.medicaid: [F0, F2, F3]
report: {horizons: [25]}
incentives:
  private: {decides: [treat_from.private], horizon: 10}
  medicare: {decides: [treat_from.medicare], horizon: 25}
  medicaid: {decides: [treat_from.medicaid], horizon: 10}
