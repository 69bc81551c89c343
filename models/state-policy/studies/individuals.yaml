name: Louisiana, one person at a time
description: >
  Treating 51% in place of 50% averts fewer deaths than the noise of sampling people, so two runs with different seeds
  can show it doing harm. Here both scenarios meet the same random numbers: compare delta_se with value_se in the totals.
model: state-policy
set: {jurisdiction: LA}
scenarios:
  Current policy: {}
  One point more: {treatment_rate.medicaid: 51%, treatment_rate.medicare: 51%, treatment_rate.private: 51%}
individuals: {people: 10000, seed: 1}
