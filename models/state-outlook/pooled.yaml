extends: from-2018.yaml
title: "State outlook: the nation as one state, 2018 to 2021"
description: >
  For calibration, which makes thousands of runs. It sums the 51 states, and keeps only the years that have counts.
duration: 4 years
report: {horizons: [4], discount: 0}
dimensions: {us_state: [nation]}
parameters:
  prevalence: {label: Viremic adults, value: 2346990, unit: people, min: 0, basis: printed, source: The sum of the states}
  payer_percent:
    label: Viremic adults by insurance or incarceration
    by: payer
    value: {medicaid: 37.305, medicare: 28.737, private: 17.107, uninsured: 10.061, incarcerated: 6.790}
    unit: percent
    min: 0
    basis: corrected
    source: The states' shares, weighted by their viremic adults
  acute_cases:
    label: Reported acute cases
    by: calendar_year
    value: {2018: 3509, 2019: 3784, 2020: 4061, 2021: 4341}
    unit: people a year
    min: 0
    basis: corrected
    source: The sum of the states
