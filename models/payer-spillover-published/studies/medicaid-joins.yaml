name: Private insurers and Medicaid widen coverage together
description: The paper's third alternative simulation and its Table A13, beside the private insurers acting alone.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2, treat_from.medicaid: F2}
  F0-F4: {treat_from.private: F0, treat_from.medicaid: F0}
  F2-F4 without Medicaid: {treat_from.private: F2}
  F0-F4 without Medicaid: {treat_from.private: F0}
report: {horizons: [20]}
