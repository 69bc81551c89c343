title: Clinic
cycle: 1 year
duration: 10 years
report: {horizons: [5, 10], discount: 3%, qaly_value: 50000}
dimensions:
  payer: [private, public]
  region: [north, south]
strata: [payer, region]
states: {well: {}, sick: {}, dead: {absorbing: true}}
parameters:
  onset: {value: 0.1, min: 0, max: 1, uncertainty: "beta(sd: 0.02)"}
  price: {value: 300, min: 0, label: Price, unit: $ a year, uncertainty: "gamma(cv: 20%)"}
  prevent: false
  sick_cost: {by: payer, value: {private: 9000, public: 6000}}
start: {well: 250 * (1 + index(payer) + index(region))}
steps:
  year:
    - {from: well, to: sick, probability: "if(prevent, onset / 2, onset)"}
    - {from: sick, to: dead, probability: 0.2, earns: {deaths: 1}}
measures:
  care_cost: {kind: cost, per_year: {well: prevent * price, sick: sick_cost}}
  qalys: {kind: health, per_year: {well: 1, sick: 0.7}}
  deaths: {kind: count}
