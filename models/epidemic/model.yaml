title: An epidemic with seven unknowns
description: >
  A teaching model for Bayesian calibration. An infection has spread for thirty years, and only late disease is treated.
  Is it worth treating early disease too?
source: >
  Menzies NA, Soeteman DI, Pandya A, Kim JJ. PharmacoEconomics 2017;35(6):613-624, and the R script that accompanies it.
  Each uncertain input's value is the mean of its prior.
cycle: 1 month
duration: 51 years
counting: end
report: {discount: 0}
states: {not_at_risk: {}, susceptible: {}, early: {}, late: {}, treated: {}, dead: {absorbing: true}}
groups:
  infected: [early, late, treated]
parameters:
  treat_early: {value: false, lever: true, label: Treat early disease from year 31}
  mu_e: {value: 0.05, min: 0, unit: a year, label: Extra death rate in early disease, uncertainty: "lognormal(cv: 53.294%)"}
  mu_l: {value: 0.25, min: 0, unit: a year, label: Extra death rate in late disease, uncertainty: "lognormal(cv: 53.294%)"}
  mu_t: {value: 0.025, min: 0, unit: a year, label: Extra death rate on treatment, uncertainty: "lognormal(cv: 53.294%)"}
  p: {value: 0.1, min: 0, unit: a year, label: Rate of progression, uncertainty: "lognormal(cv: 53.294%)"}
  r: {value: 0.5, min: 0, unit: a year, label: Rate of starting treatment, uncertainty: "lognormal(cv: 53.294%)"}
  rho: {value: 0.5, min: 0, unit: a year, label: Effective contact rate, uncertainty: "lognormal(cv: 53.294%)"}
  b: {value: 0.2, min: 0.001, max: 1, label: Share of people at risk, uncertainty: "beta(alpha: 2, beta: 8)"}
  c: {value: 1000, min: 0, unit: $ a year, lever: true, label: Cost of treatment, uncertainty: "lognormal(cv: 20.202%)"}
  mu_b: {value: 0.015, min: 0, unit: a year, label: Background death rate}
start:
  not_at_risk: 1e6 * (1 - b)
  susceptible: 1e6 * b - 1000
  early: 1000
steps:
  month:    # the source takes a twelfth of each yearly rate as the month's probability; `rate:` would be exact
    - {to: not_at_risk, number: 15000 * (1 - b) / 12}
    - {to: susceptible, number: 15000 * b / 12}
    - from: alive
      to: dead
      probability:
        not_at_risk: mu_b / 12
        susceptible: mu_b / 12
        early: (mu_b + mu_e) / 12
        late: (mu_b + mu_l) / 12
        treated: (mu_b + mu_t) / 12
    - {from: susceptible, to: early, probability: "rho * count([early, late]) / (count(susceptible) + count(infected)) / 12"}
    - {from: early, to: late, probability: p / 12}
    - {from: late, to: treated, probability: r / 12}
    - {from: early, to: treated, probability: treat_early * (year > 30) * r / 12}
measures:
  treatment_cost: {kind: cost, per_year: {treated: c * (year > 30)}, label: Cost of treatment from year 31}
  life_years: {kind: health, per_year: year > 30, label: Life-years from year 31}
  living: {kind: stock, people: 1}
  living_infected: {kind: stock, people: {infected: 1}}
  on_treatment: {kind: stock, people: {treated: 1}}
  prevalence: {formula: living_infected / living}
  survival: {formula: (1 + p / (mu_b + mu_l)) / (mu_b + mu_e + p), unit: years, label: Mean survival without treatment}
