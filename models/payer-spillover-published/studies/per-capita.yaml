name: What the paper's costs per capita divide by
description: Medicare's years lived with infection, undiscounted. See infected_years in the totals table.
model: payer-spillover-published
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
report: {discount: 0}
