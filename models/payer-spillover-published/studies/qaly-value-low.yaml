name: Wider coverage if a QALY is worth $50,000
description: The low value of the paper's Table A11. The main study has $150,000.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
report: {qaly_value: 50000}
