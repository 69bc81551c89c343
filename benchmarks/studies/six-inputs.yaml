name: A group of six inputs in 100,000 draws
model: side-effects
scenarios:
  Standard drug: {}
  New drug: {new_drug: true}
uncertainty: {draws: 100000, seed: 1}
information:
  groups:
    Six: [standard_risk, log_odds_ratio, admission_risk, hospital_death_risk, home_utility, death_rate]
