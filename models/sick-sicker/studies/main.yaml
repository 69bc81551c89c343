name: Treatment A, B or both
description: The frontier table gives the tutorial's result.
model: sick-sicker
scenarios:
  Standard care: {}
  A: {treatment_a: true}
  B: {treatment_b: true}
  AB: {treatment_a: true, treatment_b: true}
