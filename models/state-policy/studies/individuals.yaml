name: Louisiana, one person at a time
description: >
  Each total carries the noise of sampling people. Both scenarios meet the same random numbers, so a change is far
  surer than either total: compare delta_se with value_se in the totals.
model: state-policy
set: {jurisdiction: LA}
scenarios:
  Current policy: {}
  No restrictions: {treat_from: F0}
individuals: {people: 10000, seed: 1}
