name: Private insurers widen coverage
description: >-
  The paper's main question. Private insurers move from treating F3-F4 to treating F2-F4, or every stage. Medicaid and
  the uninsured lose QALYs only because each life saved in a high-risk group displaces an entrant.
model: payer-spillover
baseline: F3-F4
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
