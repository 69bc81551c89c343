# A starter model of individuals, with made-up numbers. docs/reference/individuals.md explains traits and continuous time.
title: Strokes, where each makes the next more likely
cycle: 1 year
duration: 30 years
report: {discount: 3%, qaly_value: 50000}

states:
  living: {}
  dead: {absorbing: true}

parameters:
  treated: {value: false, lever: true}
  stroke_rate: {value: 0.03, min: 0, uncertainty: "gamma(cv: 10%)"}
  hazard_ratio: {value: 0.7, min: 0, uncertainty: "lognormal(low: 0.55, high: 0.9)"}
  price: {value: 900, min: 0, unit: $ a year, lever: true}

# What each person carries. A trait can be used in any expression, and a flow changes it with `set`.
traits:
  strokes: 0
  frailty: {draw: "gamma(shape: 4, scale: 0.25)"}

start: {living: 1000}

steps:
  year:
    - from: living
      rate: "stroke_rate * frailty * 1.5 ^ strokes * if(treated, hazard_ratio, 1)"
      set: {strokes: strokes + 1}
      earns: {stroke_cost: 20000}
    - {from: living, to: dead, rate: 0.02 * (1 + strokes)}

measures:
  drug_cost: {kind: cost, per_year: price * treated}
  stroke_cost: {kind: cost}
  qalys: {kind: health, per_year: 0.85 * 0.8 ^ strokes}
