name: Wider coverage if a QALY is worth $300,000
description: The high value of the paper's Table A11. The main study has $150,000.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
report: {qaly_value: 300000}
