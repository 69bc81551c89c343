name: Private insurers and Medicaid widen coverage together
description: The paper's third alternative simulation.
model: payer-spillover
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2, treat_from.medicaid: F2}
  F0-F4: {treat_from.private: F0, treat_from.medicaid: F0}
report: {horizons: [20]}
