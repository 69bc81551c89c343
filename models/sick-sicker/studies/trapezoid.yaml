name: Treatment A, B or both, with a half-cycle correction
model: ../trapezoid.yaml
scenarios:
  Standard care: {}
  A: {treatment_a: true}
  B: {treatment_b: true}
  AB: {treatment_a: true, treatment_b: true}
