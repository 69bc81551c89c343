/** A whole model on one screen, to type over. Its numbers are made up. */
export const STARTER = `# An example to type over. Its numbers are made up.
title: A disease with three states
cycle: 1 year
duration: 20 years
report: {discount: 3%, qaly_value: 50000}

states:
  well: {}
  sick: {}
  dead: {absorbing: true}

parameters:
  prevention: {value: false, lever: true}
  prevention_cost: {value: 300, unit: $ a year, min: 0, lever: true}
  onset: {value: 0.05, unit: share a year, min: 0, max: 1, uncertainty: "beta(sd: 0.01)"}
  relative_risk: {value: 0.6, min: 0, max: 1}
  care_cost: {value: 8000, unit: $ a year, min: 0, uncertainty: "gamma(cv: 20%)"}

start: {well: 1000}

steps:
  year:
    - {from: well, to: sick, probability: "onset * if(prevention, relative_risk, 1)"}
    - {from: well, to: dead, probability: 0.01}
    - {from: sick, to: dead, probability: 0.08}

measures:
  cost: {kind: cost, per_year: {well: prevention * prevention_cost, sick: care_cost}}
  qalys: {kind: health, per_year: {well: 1, sick: 0.7}}
`;
