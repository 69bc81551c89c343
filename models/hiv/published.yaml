# The R package heemod asserts or prints these. The format is in docs/models/validation.md.

- source: heemod, tests/testthat/test_dmhee.R
  unit: years
  plus_or_minus: 1e-7
  figures:
    - {figure: "Cost, monotherapy", published: 44663.4535637, recorded: 44663.4535637,
       ours: {scenario: Monotherapy, measure: total_cost}, unit: £}
    - {figure: "Cost, combination", published: 50601.6513312, recorded: 50601.6513312,
       ours: {scenario: Combination, measure: total_cost}, unit: £}
    - {figure: "Life-years, monotherapy", published: 7.9912066, recorded: 7.991206645841,
       ours: {scenario: Monotherapy, measure: life_years}}
    - {figure: "Life-years, combination", published: 8.9373889, recorded: 8.937388891643,
       ours: {scenario: Combination, measure: life_years}}
    - {figure: Cost for each life-year, published: 6275.95560, recorded: 6275.955603532,
       ours: {scenario: Combination, measure: cost_per_life_year}, unit: £, plus_or_minus: 1e-5}

- source: heemod, vignette on homogeneous Markov models
  unit: years
  plus_or_minus: 0.001
  ours: {study: lifelong}
  figures:
    - {figure: "Lifelong: cost, monotherapy", published: 48762093, recorded: 48762093.04636,
       ours: {scenario: Monotherapy, measure: total_cost}, unit: £, plus_or_minus: 1}
    - {figure: "Lifelong: cost, combination", published: 92984848, recorded: 92984847.80759,
       ours: {scenario: Combination, measure: total_cost}, unit: £, plus_or_minus: 1}
    - {figure: "Lifelong: life-years, monotherapy", published: 8585.843, recorded: 8585.843145641,
       ours: {scenario: Monotherapy, measure: life_years}}
    - {figure: "Lifelong: life-years, combination", published: 17256.937, recorded: 17256.93716702,
       ours: {scenario: Combination, measure: life_years}}
    - {figure: "Lifelong: cost for each life-year", published: 5100.02, recorded: 5100.020211079,
       ours: {scenario: Combination, measure: cost_per_life_year}, unit: £, plus_or_minus: 0.01}
