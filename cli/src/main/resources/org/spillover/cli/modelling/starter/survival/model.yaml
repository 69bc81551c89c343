# A starter partitioned survival model, with made-up numbers. docs/reference/survival-curves.md lists the curves.
title: A cancer drug
cycle: 1 month
duration: 20 years
counting: trapezoid
report: {discount: 3%, qaly_value: 100000}

states:
  stable: {}
  progressed: {}
  dead: {absorbing: true}

parameters:
  treated: {value: false, lever: true}
  progression_ratio: {value: 0.6, min: 0, uncertainty: "lognormal(low: 0.48, high: 0.75)"}
  death_ratio: {value: 0.75, min: 0, uncertainty: "lognormal(low: 0.6, high: 0.94)"}
  price: {value: 30000, min: 0, unit: $ a year, lever: true}

# The parameters are those that R's flexsurv prints. The drug's effect wanes between years 3 and 5.
curves:
  pfs:
    weibull: {shape: 1.2, scale: 1.1}
    hazard_ratio: "if(treated, progression_ratio, 1)"
    wanes: {from: 3, to: 5}
  os:
    loglogistic: {shape: 1.6, scale: 2.5}
    hazard_ratio: "if(treated, death_ratio, 1)"
    wanes: {from: 3, to: 5}

# Each curve is the share in that state or an earlier one.
partition: {stable: pfs, progressed: os, dead: rest}
start: {stable: 1}

measures:
  drug_cost: {kind: cost, per_year: {stable: price * treated}}
  care_cost: {kind: cost, per_year: {stable: 6000, progressed: 18000}}
  qalys: {kind: health, per_year: {stable: 0.78, progressed: 0.55}}
