extends: model.yaml
title: "HIV: lifelong combination therapy"
description: The same model with rounded probabilities, 1,000 people, 50 years and a half-cycle correction.
source: The vignette on homogeneous Markov models of the R package heemod.
duration: 50 years
counting: trapezoid
discount_at: start
start: {A: 1000}
steps:
  year:
    - {from: A, to: B, probability: risk * 0.202}
    - {from: A, to: C, probability: risk * 0.067}
    - {from: A, to: dead, probability: risk * 0.010}
    - {from: B, to: C, probability: risk * 0.407}
    - {from: B, to: dead, probability: risk * 0.012}
    - {from: C, to: dead, probability: risk * 0.250}
