# Moreno et al. 2016, as changes from F3-F4. Nothing is fitted to these; 15% is the one tolerance. The format is in docs/models/validation.md.

- source: Table 2
  unit: $
  within: 15%
  ours: {payer: private, measure: medical_cost, column: delta}
  figures:
    - {figure: "Private medical cost, F2-F4, 5 years", published: -6.81e9, recorded: -10.16782e9,
       ours: {scenario: F2-F4, horizon: 5}}
    - {figure: "Private medical cost, F2-F4, 20 years", published: -44.33e9, recorded: -38.96532e9,
       ours: {scenario: F2-F4, horizon: 20}}
    - {figure: "Private medical cost, F0-F4, 5 years", published: -21.82e9, recorded: -31.19565e9,
       ours: {scenario: F0-F4, horizon: 5}}
    - {figure: "Private medical cost, F0-F4, 20 years", published: -104.43e9, recorded: -93.08327e9,
       ours: {scenario: F0-F4, horizon: 20}}

- source: Table 2
  unit: $
  within: 15%
  ours: {payer: private, measure: treatment_cost, column: delta}
  figures:
    - {figure: "Private treatment cost, F2-F4, 5 years", published: 32.28e9, recorded: 34.06321e9,
       ours: {scenario: F2-F4, horizon: 5}}
    - {figure: "Private treatment cost, F2-F4, 20 years", published: 34.00e9, recorded: 34.18072e9,
       ours: {scenario: F2-F4, horizon: 20}}
    - {figure: "Private treatment cost, F0-F4, 5 years", published: 100.03e9, recorded: 102.3173e9,
       ours: {scenario: F0-F4, horizon: 5}}
    - {figure: "Private treatment cost, F0-F4, 20 years", published: 90.15e9, recorded: 91.72339e9,
       ours: {scenario: F0-F4, horizon: 20}}

- source: Table 2
  unit: $
  within: 15%
  ours: {payer: private, measure: total_cost, horizon: 20, column: delta}
  note: A small difference of large sums. Here F2-F4 saves more; in the paper F0-F4 does.
  figures:
    - {figure: "Private total cost, 20 years, F2-F4", published: -10.33e9, recorded: -4.784603e9,
       ours: {scenario: F2-F4}}
    - {figure: "Private total cost, 20 years, F0-F4", published: -14.28e9, recorded: -1.359878e9,
       ours: {scenario: F0-F4}}

- source: Table 2
  unit: $
  within: 15%
  ours: {payer: medicare, measure: medical_cost, column: delta}
  note: Depends on age mixes that the paper does not print.
  figures:
    - {figure: "Medicare medical cost, F2-F4, 5 years", published: -0.20e9, recorded: -0.286472e9,
       ours: {scenario: F2-F4, horizon: 5}}
    - {figure: "Medicare medical cost, F2-F4, 20 years", published: -3.00e9, recorded: -4.731612e9,
       ours: {scenario: F2-F4, horizon: 20}}
    - {figure: "Medicare medical cost, F0-F4, 5 years", published: -0.67e9, recorded: -0.9362042e9,
       ours: {scenario: F0-F4, horizon: 5}}
    - {figure: "Medicare medical cost, F0-F4, 20 years", published: -9.03e9, recorded: -12.34703e9,
       ours: {scenario: F0-F4, horizon: 20}}

- source: Table 2
  unit: $
  within: 15%
  ours: {payer: medicare, measure: treatment_cost, column: delta}
  note: Depends on age mixes that the paper does not print.
  figures:
    - {figure: "Medicare treatment cost, F2-F4, 5 years", published: -0.04e9, recorded: -0.1225288e9,
       ours: {scenario: F2-F4, horizon: 5}}
    - {figure: "Medicare treatment cost, F2-F4, 20 years", published: -1.40e9, recorded: -2.378318e9,
       ours: {scenario: F2-F4, horizon: 20}}
    - {figure: "Medicare treatment cost, F0-F4, 5 years", published: -0.05e9, recorded: -0.1411388e9,
       ours: {scenario: F0-F4, horizon: 5}}
    - {figure: "Medicare treatment cost, F0-F4, 20 years", published: -2.03e9, recorded: -3.232185e9,
       ours: {scenario: F0-F4, horizon: 20}}

- source: Table 2
  unit: $
  within: 15%
  ours: {payer: medicare, measure: total_cost, horizon: 20, column: delta}
  note: Depends on age mixes that the paper does not print.
  figures:
    - {figure: "Medicare total cost, 20 years, F2-F4", published: -4.40e9, recorded: -7.10993e9,
       ours: {scenario: F2-F4}}
    - {figure: "Medicare total cost, 20 years, F0-F4", published: -11.06e9, recorded: -15.57922e9,
       ours: {scenario: F0-F4}}

- source: Results
  unit: $
  within: 15%
  ours: {horizon: 20, column: delta}
  figures:
    - {figure: "QALYs, F2-F4", published: 1.17e6, recorded: 1023986, ours: {scenario: F2-F4, measure: qalys},
       unit: QALYs}
    - {figure: "QALYs, F0-F4", published: 2.35e6, recorded: 1901699, ours: {scenario: F0-F4, measure: qalys},
       unit: QALYs}
    - {figure: "Life-years, F2-F4", published: 0.9e6, recorded: 704981.5,
       ours: {scenario: F2-F4, measure: life_years}, unit: years}
    - {figure: "Life-years, F0-F4", published: 1.7e6, recorded: 1178131,
       ours: {scenario: F0-F4, measure: life_years}, unit: years}
    - {figure: "Net social value, F2-F4", published: 192e9, recorded: 167.6887e9,
       ours: {scenario: F2-F4, measure: net_social_value}}
    - {figure: "Net social value, F0-F4", published: 382e9, recorded: 306.877e9,
       ours: {scenario: F0-F4, measure: net_social_value}}

- source: Results
  unit: year
  ours: {table: break-even, column: year}
  figures:
    - {figure: "Private break-even year, F2-F4", published: {from: 16, to: 17}, recorded: 16,
       ours: {scenario: F2-F4, payer: private}}
    - {figure: "Private break-even year, F0-F4", published: {from: 16, to: 17}, recorded: 19,
       ours: {scenario: F0-F4, payer: private}}
    - {figure: "Social break-even year, F2-F4", published: {to: 8}, recorded: 7,
       ours: {scenario: F2-F4, payer: society}}
    - {figure: "Social break-even year, F0-F4", published: {to: 8}, recorded: 7,
       ours: {scenario: F0-F4, payer: society}}

- source: Alternative simulations
  unit: share
  within: 15%
  ours: {study: by-risk-group, payer: medicare, group: other, measure: total_cost, column: delta}
  over: {group: all}
  figures:
    - {figure: "Other adults' part of Medicare's saving, F2-F4", published: 88%, recorded: 0.934825,
       ours: {scenario: F2-F4}}
    - {figure: "Other adults' part of Medicare's saving, F0-F4", published: 84%, recorded: 0.8984132,
       ours: {scenario: F0-F4}}

- source: Alternative simulations
  unit: $
  within: 15%
  ours: {measure: total_cost, horizon: 20, column: delta}
  figures:
    - {figure: Private cost if Medicare alone widens, published: -0.97e9, recorded: -0.6481542e9,
       ours: {study: medicare-widens, scenario: F2-F4, payer: private}}
    - {figure: "Medicare cost if Medicaid joins in, F2-F4", published: -5.1e9, recorded: -8.328111e9,
       ours: {scenario: F2-F4, study: medicaid-joins, payer: medicare}}
    - {figure: "Medicare cost if Medicaid joins in, F0-F4", published: -12.8e9, recorded: -18.31423e9,
       ours: {scenario: F0-F4, study: medicaid-joins, payer: medicare}}

- source: Alternative simulations
  unit: year
  ours: {study: medicare-widens, table: break-even, scenario: F2-F4, payer: medicare, column: year}
  figures:
    - {figure: Medicare's break-even year if it alone widens, published: 25, recorded: none}
