title: Hip replacement in continuous time
description: >
  Whether a dearer prosthesis that fails less often is worth its price. Each woman is followed from event to event, on
  the clocks of her age, her operation and her present state. Run it as individuals.
source: Briggs, Claxton and Sculpher 2006, as recast by hesim's vignette on time inhomogeneous individual-level models
currency: £
time: continuous
cycle: 1 year
duration: 60 years
report: {horizons: [60], discount: {costs: 6.1836547%, health: 1.5113065%}}    # exp(-0.06 t) and exp(-0.015 t)
states: {primary: {}, primary_success: {}, revision: {}, revision_success: {}, dead: {absorbing: true}}
parameters:
  new_prosthesis: {value: false, lever: true}
  start_age: {value: 60, min: 35, max: 100, whole: true, lever: true}
  sex: {value: female, one_of: [female, male], lever: true}
  standard_price: {value: 394, unit: £, min: 0}
  new_price: {value: 579, unit: £, min: 0, lever: true}
  revision_cost: {value: 5294, unit: £, min: 0, uncertainty: "gamma(sd: 1487)"}
  primary_mortality: {value: 0.02, min: 0, max: 1, uncertainty: "beta(alpha: 2, beta: 98)"}
  rerevision_risk: {value: 0.04, min: 0, max: 1, uncertainty: "beta(alpha: 4, beta: 96)"}
  utility_primary_success: {value: 0.85, min: 0, max: 1, uncertainty: "beta(sd: 0.03)"}
  utility_revision: {value: 0.30, min: 0, max: 1, uncertainty: "beta(sd: 0.03)"}
  utility_revision_success: {value: 0.75, min: 0, max: 1, uncertainty: "beta(sd: 0.04)"}
  mortality:    # a yearly rate
    by: [sex, age]
    value:
      female: {35-44: 0.00099, 45-54: 0.0026, 55-64: 0.0067, 65-74: 0.0193, 75-84: 0.0535, 85+: 0.1548}
      male: {35-44: 0.00151, 45-54: 0.00393, 55-64: 0.0109, 65-74: 0.0316, 75-84: 0.0801, 85+: 0.1879}
  # A Weibull regression of the time to the first revision
  ln_shape: {value: 0.3740968, uncertainty: "normal(sd: 0.0474501)"}
  b_const: {value: -5.490935, uncertainty: "normal(sd: 0.207892)"}
  b_age: {value: -0.0367022, uncertainty: "normal(sd: 0.0052112)"}
  b_male: {value: 0.768536, uncertainty: "normal(sd: 0.109066)"}
  b_new: {value: -1.344474, uncertainty: "normal(sd: 0.3825815)"}
correlations:
  - {between: [ln_shape, b_const], covariance: -0.005691}
  - {between: [ln_shape, b_age], covariance: 0.000000028}
  - {between: [ln_shape, b_male], covariance: 0.0000051}
  - {between: [ln_shape, b_new], covariance: 0.000259}
  - {between: [b_const, b_age], covariance: -0.000783}
  - {between: [b_const, b_male], covariance: -0.007247}
  - {between: [b_const, b_new], covariance: -0.000642}
  - {between: [b_age, b_male], covariance: 0.000033}
  - {between: [b_age, b_new], covariance: -0.000111}
  - {between: [b_male, b_new], covariance: 0.000184}
formulas:
  age: start_age + time
  failure_rate: exp(b_const + b_age * start_age + b_male * (sex == male) + b_new * new_prosthesis)
  operation_mortality: rate_from_probability(primary_mortality, 1)
start:
  - {to: primary, number: 1, earns: {prosthesis_cost: "if(new_prosthesis, new_price, standard_price)"}}
steps:
  life:
    - {from: primary, to: primary_success, rate: 2}
    - {from: primary, to: dead, rate: operation_mortality}
    - {from: primary_success, to: revision, rate: "weibull_ph(time, exp(ln_shape), failure_rate)", earns: {revisions: 1}}
    - {from: revision, to: revision_success, after: 1}
    - {from: revision, to: dead, rate: operation_mortality + mortality}
    - {from: revision_success, to: revision, yearly_probability: rerevision_risk, earns: {revisions: 1}}
    - {from: [primary_success, revision_success], to: dead, rate: mortality}
measures:
  prosthesis_cost: {kind: cost}
  medical_cost: {kind: cost, per_year: {revision: revision_cost}}
  qalys:
    kind: health
    per_year: {primary_success: utility_primary_success, revision: utility_revision, revision_success: utility_revision_success}
  revisions: {kind: count, better: lower}
