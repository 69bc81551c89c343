name: Is a trial of the new drug worth running?
description: The population and the trial's costs are assumed, for illustration.
model: side-effects
scenarios:
  Standard drug: {}
  New drug: {new_drug: true}
uncertainty: {draws: 10000, seed: 1}
information:
  groups:
    Side effects: [standard_risk, log_odds_ratio]
    Everything else:
      [admission_risk, hospital_death_risk, home_recovery, hospital_recovery, home_cost, hospital_cost, death_cost,
       recovered_utility, home_utility, hospital_utility, death_rate]
  population: {per_year: 20000, years: 10, in_model: 1, discount: 3.5%}
  trials:
    Two-arm trial:
      sizes: [25, 50, 100, 250, 500, 1000]
      observes: [{binomial: standard_risk}, {binomial: new_risk}]
      arms: 2
      delay: 2
      cost: {fixed: 2e6, per_participant: 8000}
