title: Side effects of chemotherapy
description: >
  A teaching model for the value of information. A new drug costs more and causes fewer side effects. The choice is close.
  Is a trial worth running, and how large?
source: >
  The case study of Heath, Kunst and Jackson's book on value of information, as the R package voi gives it. Its
  oddities are kept: a year of 53 weekly counts, a death in it costing 1/52 of a later one, and the utility at home for later life.
currency: £
cycle: 1 week
duration: 1 year
counting: {weights: "1"}
report: {discount: 0, qaly_value: 20000}
states: {unaffected: {}, home: {}, hospital: {}, recovered: {}, dead: {absorbing: true}}
parameters:
  new_drug: {value: false, lever: true}
  new_drug_cost: {value: 1975, min: 0, unit: £, lever: true}
  standard_drug_cost: {value: 120, min: 0, unit: £}
  standard_risk: {value: 0.4690265487, min: 0, max: 1, uncertainty: "beta(alpha: 53, beta: 60)"}
  log_odds_ratio: {value: -0.6161861394, uncertainty: "normal(sd: 0.3)"}
  admission_risk: {value: 0.8148148148, min: 0, max: 1, unit: a year, uncertainty: "beta(alpha: 44, beta: 10)"}
  hospital_death_risk: {value: 0.2, min: 0, max: 1, unit: a year, uncertainty: "beta(alpha: 9, beta: 36)"}
  home_recovery: {value: 0.21, min: 0, max: 1, unit: a week, uncertainty: "beta(sd: 0.03)"}
  hospital_recovery: {value: 0.03, min: 0, max: 1, unit: a week, uncertainty: "beta(sd: 0.0065)"}
  home_cost: {value: 830, min: 0, unit: £ a year, uncertainty: "lognormal(sd: 12.24745)"}
  hospital_cost: {value: 2400, min: 0, unit: £ a year, uncertainty: "lognormal(sd: 43.35897)"}
  death_cost: {value: 1710, min: 0, unit: £, uncertainty: "lognormal(sd: 27.5681)"}
  recovered_utility: {value: 0.98, min: 0, max: 1, uncertainty: "beta(sd: 0.0282843)"}
  home_utility: {value: 0.7, min: 0, max: 1, uncertainty: "beta(sd: 0.141421)"}
  hospital_utility: {value: 0.3, min: 0, max: 1, uncertainty: "beta(sd: 0.173205)"}
  death_rate: {value: 0.0475, min: 0, unit: a year, uncertainty: "gamma(shape: 2.25625, rate: 47.5)"}
formulas:
  new_risk: 1 / (1 + (1 - standard_risk) / standard_risk * exp(-log_odds_ratio))
  risk: "if(new_drug, new_risk, standard_risk)"
  admitted: "rescale_probability(admission_risk, 1)"
  dies_in_hospital: "rescale_probability(hospital_death_risk, 1)"
start:
  - {to: home, number: risk, earns: {drug_cost: "if(new_drug, new_drug_cost, standard_drug_cost)"}}
  - {to: unaffected, number: 1 - risk, earns: {drug_cost: "if(new_drug, new_drug_cost, standard_drug_cost)"}}
steps:
  week:
    - {from: home, to: hospital, probability: admitted}
    - {from: home, to: recovered, probability: (1 - admitted) * home_recovery}
    - {from: hospital, to: dead, probability: dies_in_hospital, earns: {care_cost: death_cost / 52}}
    - {from: hospital, to: recovered, probability: (1 - dies_in_hospital) * hospital_recovery}
    - {from: recovered, to: dead, rate: death_rate, earns: {care_cost: death_cost / 52}}
  later_life:
    when: cycle == 52
    flows:
      - from: alive
        earns:
          care_cost: death_cost * (1 - exp(-38 * death_rate))
          qalys: home_utility * (exp(-2 * death_rate) - exp(-40 * death_rate)) / death_rate
measures:
  drug_cost: {kind: cost}
  care_cost: {kind: cost, per_year: {home: home_cost, hospital: hospital_cost}}
  qalys:
    kind: health
    per_year: {unaffected: recovered_utility, home: home_utility, hospital: hospital_utility, recovered: recovered_utility}
