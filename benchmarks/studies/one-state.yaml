name: Two policies for one state, over draws
model: state-policy
set: {jurisdiction: CA}
scenarios:
  Current policy: {}
  Elimination: {screening: universal, universal_rate: 30%, treatment_rate: 80%, treat_from: F0}
uncertainty: {draws: 100000, seed: 1}
