name: Treat early disease, before calibration
description: The decision at the means of the priors.
model: epidemic
scenarios:
  Late disease only: {}
  Early disease too: {treat_early: true}
