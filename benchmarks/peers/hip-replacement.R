# The analysis of models/hip-replacement on hesim's cohort model, for comparison.
#   Rscript hip-replacement.R DRAWS REPEATS
# Prints a line for each repeat: seconds, then mean cost and mean QALYs under the standard and the new prosthesis.
# The clock covers defining the model, drawing, the trace and the totals, but not starting R or loading hesim.
# Exits with 3 where hesim is not installed.
if (!requireNamespace("hesim", quietly = TRUE)) quit(status = 3)
suppressPackageStartupMessages(library(hesim))
data.table::setDTthreads(1)

regression <- function() {
  terms <- c("ln_shape", "const", "age", "male", "new")
  covariance <- matrix(0, 5, 5, dimnames = list(terms, terms))
  covariance[lower.tri(covariance)] <-
    c(-0.005691, 0.000000028, 0.0000051, 0.000259, -0.000783, -0.007247, -0.000642, 0.000033, -0.000111, 0.000184)
  sd <- c(0.0474501, 0.207892, 0.0052112, 0.109066, 0.3825815)
  list(
    b_mean = setNames(c(0.3740968, -5.490935, -0.0367022, 0.768536, -1.344474), terms),
    b_covariance = covariance + t(covariance) + diag(sd^2)
  )
}

analyse <- function(draws) {
  states <- c("primary", "primary_success", "revision", "revision_success")
  inputs <- c(regression(), list(
    utility_mean = setNames(c(0, 0.85, 0.30, 0.75), states),
    utility_sd = setNames(c(0, 0.03, 0.03, 0.04), states),
    cost_mean = setNames(c(0, 0, 5294, 0), states),
    cost_sd = setNames(c(0, 0, 1487, 0), states)
  ))
  sampling <- define_rng(list(
    b = multi_normal_rng(mu = b_mean, Sigma = b_covariance),
    primary_mortality = beta_rng(shape1 = 2, shape2 = 98),
    revision_mortality = beta_rng(shape1 = 2, shape2 = 98),
    rerevision_risk = beta_rng(shape1 = 4, shape2 = 96),
    state_utility = beta_rng(mean = utility_mean, sd = utility_sd),
    state_cost = gamma_rng(mean = cost_mean, sd = cost_sd)
  ), n = draws)
  transitions <- define_tparams({
    shape <- exp(b$ln_shape)
    failure_rate <- exp(b$const + b$age * start_age + b$male * male + b$new * new_prosthesis)
    failure <- 1 - exp(-failure_rate * (time^shape - (time - 1)^shape))
    mortality <- c(0.0067, 0.0193, 0.0535, 0.1548)[findInterval(start_age + time, c(55, 65, 75, 85))]
    list(tpmatrix = tpmatrix(
      0, C, 0,               0, primary_mortality,
      0, C, failure,         0, mortality,
      0, 0, 0,               C, revision_mortality + mortality,
      0, 0, rerevision_risk, C, mortality,
      0, 0, 0,               0, 1
    ))
  }, times = 1:60)
  values <- define_tparams(list(utility = state_utility, costs = list(prosthesis = price, medical = state_cost)))
  people <- hesim_data(
    strategies = data.frame(strategy_id = 1:2, new_prosthesis = 0:1, price = c(394, 579)),
    patients = data.frame(patient_id = 1, start_age = 60, male = 0)
  )
  model <- create_CohortDtstm(
    define_model(tparams_def = list(transitions, values), rng_def = sampling, params = inputs),
    expand(people),
    cost_args = list(prosthesis = list(method = "starting"), medical = list(method = "wlos"))
  )
  model$sim_stateprobs(n_cycles = 60)
  # hesim discounts continuously; these rates equal 1.5% and 6% a year.
  model$sim_qalys(dr = log(1.015), integrate_method = "riemann_right")
  model$sim_costs(dr = log(1.06), integrate_method = "riemann_right")
  model$summarize()
}

arguments <- as.integer(commandArgs(trailingOnly = TRUE))
set.seed(1)
for (again in seq_len(arguments[2])) {
  seconds <- system.time(totals <- analyse(arguments[1]))[["elapsed"]]
  costs <- totals$costs[totals$costs$category == "total", ]
  means <- rbind(
    tapply(costs$costs, costs$strategy_id, mean),
    tapply(totals$qalys$qalys, totals$qalys$strategy_id, mean)
  )
  cat(seconds, means, "\n")
}
