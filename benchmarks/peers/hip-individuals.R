# The analysis of models/hip-individuals on hesim's individual-level model, for comparison.
#   Rscript hip-individuals.R DRAWS PEOPLE
# Prints one line: seconds, then mean cost and mean QALYs under the standard and the new prosthesis.
# The clock covers defining the model, drawing, the histories and the totals, but not starting R or loading hesim.
# Exits with 3 where hesim is not installed. With no draws, it only looks for hesim.
if (!requireNamespace("hesim", quietly = TRUE)) quit(status = 3)
suppressPackageStartupMessages(library(hesim))
data.table::setDTthreads(1)

regression <- function(draws) {
  covariance <- matrix(0, 5, 5)
  covariance[lower.tri(covariance)] <-
    c(-0.005691, 0.000000028, 0.0000051, 0.000259, -0.000783, -0.007247, -0.000642, 0.000033, -0.000111, 0.000184)
  sd <- c(0.0474501, 0.207892, 0.0052112, 0.109066, 0.3825815)
  mean <- c(ln_shape = 0.3740968, one = -5.490935, age = -0.0367022, male = 0.768536, new_prosthesis = -1.344474)
  MASS::mvrnorm(draws, mean, covariance + t(covariance) + diag(sd^2))
}

# The waiting time of each flow, numbered as in `flows` below.
waiting_times <- function(draws) {
  intercept <- function(values) matrix(values, nrow = draws, dimnames = list(NULL, "one"))
  steady <- function(rate) params_surv(list(rate = intercept(log(rate))), dist = "exp")
  mortality <- function(extra) {
    rates <- lapply(c(0.0067, 0.0193, 0.0535, 0.1548), function(rate) intercept(log(rate + extra)))
    params_surv(setNames(rates, paste0("band", 1:4)), dist = "pwexp", aux = list(time = c(0, 5, 15, 25)))
  }
  b <- regression(draws)
  operation_mortality <- -log(1 - rbeta(draws, 2, 98))
  params_surv_list(
    steady(2),
    steady(operation_mortality),
    params_surv(list(shape = intercept(b[, 1]), scale = b[, -1]), dist = "weibullPH"),
    mortality(0),
    params_surv(list(est = intercept(1)), dist = "fixed"),
    mortality(operation_mortality),
    steady(-log(1 - rbeta(draws, 4, 96))),
    mortality(0)
  )
}

analyse <- function(draws, people) {
  # The states are primary, primary_success, revision, revision_success and dead.
  flows <- matrix(NA, 5, 5)
  flows[cbind(from = c(1, 1, 2, 2, 3, 3, 4, 4), to = c(2, 5, 3, 5, 4, 5, 3, 5))] <- 1:8
  design <- hesim_data(
    strategies = data.frame(strategy_id = 1:2, new_prosthesis = 0:1),
    patients = data.frame(patient_id = seq_len(people), one = 1, age = 60, male = 0),
    states = data.frame(state_id = 1:4)
  )
  values <- function(table, dist, ...) {
    create_StateVals(stateval_tbl(table, dist = dist), hesim_data = design, n = draws, ...)
  }
  prices <- data.frame(strategy_id = rep(1:2, each = 4), state_id = 1:4, est = c(394, 0, 0, 0, 579, 0, 0, 0))
  model <- IndivCtstm$new(
    trans_model = create_IndivCtstmTrans(
      waiting_times(draws),
      input_data = expand(design), trans_mat = flows, clock = "forward", start_age = 60
    ),
    utility_model = values(data.frame(state_id = 1:4, mean = c(0, 0.85, 0.30, 0.75), se = c(0, 0.03, 0.03, 0.04)), "beta"),
    cost_models = list(
      prosthesis = values(prices, "fixed", method = "starting"),
      medical = values(data.frame(state_id = 1:4, mean = c(0, 0, 5294, 0), se = c(0, 0, 1487, 0)), "gamma")
    )
  )
  model$sim_disease(max_t = 60, max_age = 121)
  model$sim_qalys(dr = 0.015, lys = FALSE)
  model$sim_costs(dr = 0.06)
  model$summarize()
}

arguments <- as.integer(commandArgs(trailingOnly = TRUE))
if (arguments[1] > 0) {
  set.seed(1)
  seconds <- system.time(totals <- analyse(arguments[1], arguments[2]))[["elapsed"]]
  costs <- totals$costs[totals$costs$category == "total", ]
  means <- rbind(
    tapply(costs$costs, costs$strategy_id, mean),
    tapply(totals$qalys$qalys, totals$qalys$strategy_id, mean)
  )
  cat(seconds, means, "\n")
}
