name: Treat early disease, after calibration
description: >
  Each draw takes a whole row of posterior.csv, and a cost of its own. The file holds the first 1,000 rows of the
  posterior-draws table of calibration.yaml, to five digits.
model: epidemic
scenarios:
  Late disease only: {}
  Early disease too: {treat_early: true}
uncertainty: {draws: 1000, seed: 1, from: posterior.csv}
