name: Person-years at each stage of liver disease
description: The upper rows of the paper's Table 1. The totals table has infected_years for each stage.
model: liver-spillover
scenarios:
  Baseline: {programme: none}
  Real-world: {programme: real-world}
report: {by: [stage]}
