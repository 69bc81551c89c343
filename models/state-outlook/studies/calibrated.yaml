name: The chosen policy, with a calibrated run-in
description: >-
  California, by the course. Each draw takes a row of posterior.csv, the posterior-draws table of calibration.yaml to
  five digits. The intervals hold only the uncertainty of those seven calibrated inputs.
model: state-outlook
set: {jurisdiction: CA}
scenarios:
  Today: {}
  By the course:
    screening.medicaid: universal
    treat_from.medicaid: F0
    treatment_rate: {medicaid: 70%, incarcerated: 70%}
uncertainty: {draws: 200, seed: 1, from: posterior.csv, parameters: false}
