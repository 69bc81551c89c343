# A study that uses every kind of mapping of financing and of the analyses that choose a policy.
name: Decisions
model: model.yaml
levers: {treat_from.public: [F1, never]}
uncertainty: {draws: 3, seed: 1}
report:
  financing:
    - {of: drugs, from: public, to: fund, share: 50%, years: 1-2, scenarios: [policy]}
  payer_groups: {state: [public, fund]}
what_if:
  Cheap: {set: {price: 500}, report: {horizons: [1]}}
budget_risk:
  - {payer: state, extra_above: 100}
best:
  maximise: qalys
  within:
    - {payer: state, per_year: 100, horizon: 1}
incentives:
  state: {decides: [treat_from.public], horizon: 1, qaly_value: 100}
information:
  groups: {Progression: [a, b]}
  population: {per_year: 1000, years: 5, in_model: 100}
  trials:
    Survey: {sizes: [10], observes: [{binomial: onset}], cost: {fixed: 100}}
