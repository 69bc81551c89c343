title: Sick-Sicker with patient histories
description: >
  The longer a spell of illness has lasted, the likelier death is and the less treatment helps. People also differ in
  how well they respond. Run it as individuals.
source: Krijkamp et al., Medical Decision Making 2018;38(3):400-422, doi:10.1177/0272989X18754513, Appendix B
cycle: 1 year
duration: 30 years
counting: {weights: 1}    # all 31 counts in full, from year 0 to year 30
report: {horizons: [30], discount: 3%}

states:
  healthy: {}
  sick: {}
  sicker: {}
  dead: {absorbing: true}

traits:
  spell: {value: 0, label: "Years ill in a row, this one included"}
  response: {draw: "uniform(min: 0.95, max: 1.05)", label: Scales the utility of treatment}

parameters:
  treated: {value: false, label: Treat the sick and the sicker, lever: true, basis: printed, source: Appendix B}
  onset: {value: 0.15, min: 0, max: 1, label: Yearly probability of falling sick, basis: printed, source: Appendix B}
  recovery: {value: 0.5, min: 0, max: 1, label: Yearly probability of recovery, basis: printed, source: Appendix B}
  progression: {value: 0.105, min: 0, max: 1, label: Yearly probability of getting sicker, basis: printed, source: Appendix B}
  healthy_mortality: {value: 0.005, min: 0, max: 1, label: Yearly probability of death when healthy, basis: printed, source: Appendix B}
  sick_hazard_ratio: {value: 3, min: 0, label: Hazard ratio of death when sick, basis: printed, source: Appendix B}
  sicker_hazard_ratio: {value: 10, min: 0, label: Hazard ratio of death when sicker, basis: printed, source: Appendix B}
  mortality_growth: {value: 0.2, min: 0, label: Rise in the death rate for each year ill, basis: printed, source: Appendix B}
  healthy_cost: {value: 2000, min: 0, label: Care when healthy, unit: $ a year, basis: printed, source: Appendix B}
  sick_cost: {value: 4000, min: 0, label: Care when sick, unit: $ a year, basis: printed, source: Appendix B}
  sicker_cost: {value: 15000, min: 0, label: Care when sicker, unit: $ a year, basis: printed, source: Appendix B}
  treatment_price: {value: 12000, min: 0, label: Treatment, unit: $ a year, basis: printed, source: Appendix B}
  sick_utility: {value: 0.75, max: 1, label: Utility when sick, basis: printed, source: Appendix B}
  sicker_utility: {value: 0.5, max: 1, label: Utility when sicker, basis: printed, source: Appendix B}
  treated_utility: {value: 0.95, max: 1, label: Utility when sick and treated, basis: printed, source: Appendix B}
  utility_decline: {value: 0.03, min: 0, label: Loss of treated utility for each further year ill, basis: printed, source: Appendix B}

formulas:
  death_rate: rate_from_probability(healthy_mortality) * (1 + mortality_growth * spell)

start: {healthy: 1}

steps:
  year:
    - {from: healthy, to: dead, probability: healthy_mortality}
    - {from: healthy, to: sick, probability: onset}
    - {from: sick, to: dead, probability: probability_from_rate(sick_hazard_ratio * death_rate)}
    - {from: sick, to: healthy, probability: recovery, set: {spell: 0}}
    - {from: sick, to: sicker, probability: progression}
    - {from: sicker, to: dead, probability: probability_from_rate(sicker_hazard_ratio * death_rate)}
  illness:
    - {label: A year ill, from: [sick, sicker], set: {spell: spell + 1}}

measures:
  care_cost: {label: Care, kind: cost, per_year: {healthy: healthy_cost, sick: sick_cost, sicker: sicker_cost}}
  treatment_cost: {label: Treatment, kind: cost, per_year: {sick: treated * treatment_price, sicker: treated * treatment_price}}
  qalys:
    label: QALYs
    kind: health
    per_year:
      healthy: 1
      sick: "if(treated, response * (treated_utility - utility_decline * (spell - 1)), sick_utility)"
      sicker: sicker_utility
