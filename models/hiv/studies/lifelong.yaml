name: Lifelong combination therapy
model: ../lifelong.yaml
set: {lamivudine_cost: 2086}
scenarios:
  Monotherapy: {}
  Combination: {lamivudine_years: 50}
