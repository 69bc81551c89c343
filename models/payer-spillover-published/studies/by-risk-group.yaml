name: Where Medicare's saving comes from
description: >-
  The paper's first alternative simulation. Other adults infect nobody, so their part of Medicare's saving comes only
  from people who reach 65 cured.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
report: {horizons: [20], by: [group]}
