name: Calibrate the epidemic
description: Seven unknowns, from three surveys of prevalence, a study of survival and a count of people treated.
model: epidemic
calibrate:
  method: bayesian
  samples: 2000
  seed: 1
  parameters:    # meanlog is the log of the mean, less 0.125
    mu_e: {prior: "lognormal(meanlog: -3.120732, sdlog: 0.5)"}
    mu_l: {prior: "lognormal(meanlog: -1.511294, sdlog: 0.5)"}
    mu_t: {prior: "lognormal(meanlog: -3.813879, sdlog: 0.5)"}
    p: {prior: "lognormal(meanlog: -2.427585, sdlog: 0.5)"}
    r: {prior: "lognormal(meanlog: -0.818147, sdlog: 0.5)"}
    rho: {prior: "lognormal(meanlog: -0.818147, sdlog: 0.5)"}
    b: {prior: "beta(alpha: 2, beta: 8)"}
  targets:
    Prevalence in year 10: {measure: prevalence, year: 10, events: 25, of: 500}
    Prevalence in year 20: {measure: prevalence, year: 20, events: 75, of: 500}
    Prevalence in year 30: {measure: prevalence, year: 30, events: 50, of: 500}
    Survival untreated: {measure: survival, year: 1, value: 10, sd: 1.020408}
    People treated: {measure: on_treatment, year: 30, value: 75000, sd: 2551.02}
