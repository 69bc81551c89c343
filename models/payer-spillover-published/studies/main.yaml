name: Private insurers widen coverage
description: The paper's main question. Private insurers move from treating F3-F4 to treating F2-F4, or every stage.
model: payer-spillover-published
baseline: F3-F4
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
