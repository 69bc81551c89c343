# Moreno et al. 2016, as changes from F3-F4. No number is fitted to these, but the model's structure was selected on
# those marked so. 15% is the one tolerance. The format is in docs/models/validation.md.

- source: Table 2
  unit: $
  within: 15%
  selected: true
  ours: {column: delta}
  figures:
    - {figure: "Private medical cost, F2-F4, 5 years", published: -6.81e9, recorded: -6.829373e9,
       ours: {scenario: F2-F4, horizon: 5, payer: private, measure: medical_cost}}
    - {figure: "Private medical cost, F2-F4, 20 years", published: -44.33e9, recorded: -44.65191e9,
       ours: {scenario: F2-F4, horizon: 20, payer: private, measure: medical_cost}}
    - {figure: "Private medical cost, F0-F4, 5 years", published: -21.82e9, recorded: -21.75014e9,
       ours: {scenario: F0-F4, horizon: 5, payer: private, measure: medical_cost}}
    - {figure: "Private medical cost, F0-F4, 20 years", published: -104.43e9, recorded: -105.8713e9,
       ours: {scenario: F0-F4, horizon: 20, payer: private, measure: medical_cost}}
    - {figure: "Private treatment cost, F2-F4, 5 years", published: 32.28e9, recorded: 32.03817e9,
       ours: {scenario: F2-F4, horizon: 5, payer: private, measure: treatment_cost}}
    - {figure: "Private treatment cost, F2-F4, 20 years", published: 34.00e9, recorded: 34.31543e9,
       ours: {scenario: F2-F4, horizon: 20, payer: private, measure: treatment_cost}}
    - {figure: "Private treatment cost, F0-F4, 5 years", published: 100.03e9, recorded: 98.81653e9,
       ours: {scenario: F0-F4, horizon: 5, payer: private, measure: treatment_cost}}
    - {figure: "Private treatment cost, F0-F4, 20 years", published: 90.15e9, recorded: 90.40871e9,
       ours: {scenario: F0-F4, horizon: 20, payer: private, measure: treatment_cost}}
    - {figure: "Private total cost, 20 years, F2-F4", published: -10.33e9, recorded: -10.33648e9,
       ours: {scenario: F2-F4, horizon: 20, payer: private, measure: total_cost}}
    - {figure: "Private total cost, 20 years, F0-F4", published: -14.28e9, recorded: -15.46257e9,
       ours: {scenario: F0-F4, horizon: 20, payer: private, measure: total_cost}}
    - {figure: "Medicare medical cost, F2-F4, 5 years", published: -0.20e9, recorded: -0.1940839e9,
       ours: {scenario: F2-F4, horizon: 5, payer: medicare, measure: medical_cost}}
    - {figure: "Medicare medical cost, F2-F4, 20 years", published: -3.00e9, recorded: -2.794801e9,
       ours: {scenario: F2-F4, horizon: 20, payer: medicare, measure: medical_cost}}
    - {figure: "Medicare medical cost, F0-F4, 5 years", published: -0.67e9, recorded: -0.647202e9,
       ours: {scenario: F0-F4, horizon: 5, payer: medicare, measure: medical_cost}}
    - {figure: "Medicare medical cost, F0-F4, 20 years", published: -9.03e9, recorded: -8.726309e9,
       ours: {scenario: F0-F4, horizon: 20, payer: medicare, measure: medical_cost}}
    - {figure: "Medicare treatment cost, F2-F4, 5 years", published: -0.04e9, recorded: -0.04979314e9,
       ours: {scenario: F2-F4, horizon: 5, payer: medicare, measure: treatment_cost}}
    - {figure: "Medicare treatment cost, F2-F4, 20 years", published: -1.40e9, recorded: -1.479613e9,
       ours: {scenario: F2-F4, horizon: 20, payer: medicare, measure: treatment_cost}}
    - {figure: "Medicare treatment cost, F0-F4, 5 years", published: -0.05e9, recorded: -0.05463218e9,
       ours: {scenario: F0-F4, horizon: 5, payer: medicare, measure: treatment_cost}}
    - {figure: "Medicare treatment cost, F0-F4, 20 years", published: -2.03e9, recorded: -2.191849e9,
       ours: {scenario: F0-F4, horizon: 20, payer: medicare, measure: treatment_cost}}
    - {figure: "Medicare total cost, 20 years, F2-F4", published: -4.40e9, recorded: -4.274414e9,
       ours: {scenario: F2-F4, horizon: 20, payer: medicare, measure: total_cost}}
    - {figure: "Medicare total cost, 20 years, F0-F4", published: -11.06e9, recorded: -10.91816e9,
       ours: {scenario: F0-F4, horizon: 20, payer: medicare, measure: total_cost}}

- source: Results
  unit: $
  within: 15%
  selected: true
  ours: {horizon: 20, column: delta}
  note: The rule for entrants was selected on these.
  figures:
    - {figure: "QALYs, F2-F4", published: 1.17e6, recorded: 1234665,
       ours: {scenario: F2-F4, measure: qalys}, unit: QALYs}
    - {figure: "QALYs, F0-F4", published: 2.35e6, recorded: 2507026,
       ours: {scenario: F0-F4, measure: qalys}, unit: QALYs}
    - {figure: "Life-years, F2-F4", published: 0.9e6, recorded: 928750.7,
       ours: {scenario: F2-F4, measure: life_years}, unit: years}
    - {figure: "Life-years, F0-F4", published: 1.7e6, recorded: 1784077,
       ours: {scenario: F0-F4, measure: life_years}, unit: years}
    - {figure: "Net social value, F2-F4", published: 192e9, recorded: 202.2121e9,
       ours: {scenario: F2-F4, measure: net_social_value}}
    - {figure: "Net social value, F0-F4", published: 382e9, recorded: 409.219e9,
       ours: {scenario: F0-F4, measure: net_social_value}}

- source: Results
  unit: year
  ours: {table: break-even, column: year, payer: private}
  note: Met by the reading chosen on Table 2 alone.
  figures:
    - {figure: "Private break-even year, F2-F4", published: {from: 16, to: 17}, recorded: 16,
       ours: {scenario: F2-F4}}
    - {figure: "Private break-even year, F0-F4", published: {from: 16, to: 17}, recorded: 17,
       ours: {scenario: F0-F4}}

- source: Results
  unit: year
  ours: {table: break-even, column: year, payer: society}
  figures:
    - {figure: "Social break-even year, F2-F4", published: {to: 8}, recorded: 7,
       ours: {scenario: F2-F4}}
    - {figure: "Social break-even year, F0-F4", published: {to: 8}, recorded: 8,
       ours: {scenario: F0-F4}}
    - {figure: "Social break-even year at $50,000 a QALY, F2-F4", published: {to: 10}, recorded: 10,
       ours: {study: qaly-value-low, scenario: F2-F4}}
    - {figure: "Social break-even year at $50,000 a QALY, F0-F4", published: {to: 10}, recorded: 10,
       ours: {study: qaly-value-low, scenario: F0-F4}, selected: true,
       note: "Met only since the rule for entrants was selected, with this figure in view."}

- source: Alternative simulations
  unit: share
  within: 15%
  selected: true
  ours: {study: by-risk-group, payer: medicare, group: other, measure: total_cost, column: delta}
  over: {group: all}
  figures:
    - {figure: "Other adults' part of Medicare's saving, F2-F4", published: 88%, recorded: 0.8808028,
       ours: {scenario: F2-F4}}
    - {figure: "Other adults' part of Medicare's saving, F0-F4", published: 84%, recorded: 0.8277028,
       ours: {scenario: F0-F4}}

- source: Alternative simulations
  unit: $
  within: 15%
  selected: true
  ours: {measure: total_cost, horizon: 20, column: delta}
  figures:
    - {figure: "Private cost if Medicare alone widens", published: -0.97e9, recorded: -0.591025e9,
       ours: {study: medicare-widens, scenario: F2-F4, payer: private}}
    - {figure: "Medicare cost if Medicaid joins in, F2-F4", published: -5.1e9, recorded: -5.058115e9,
       ours: {scenario: F2-F4, study: medicaid-joins, payer: medicare}}
    - {figure: "Medicare cost if Medicaid joins in, F0-F4", published: -12.8e9, recorded: -12.98898e9,
       ours: {scenario: F0-F4, study: medicaid-joins, payer: medicare}}
    - {figure: "What Medicaid's joining adds to private cost, F2-F4", published: -0.3e9, recorded: -0.7488598e9,
       ours: {scenario: F2-F4, study: medicaid-joins, payer: private}, against: F2-F4 without Medicaid}
    - {figure: "What Medicaid's joining adds to private cost, F0-F4", published: -0.82e9, recorded: -2.278219e9,
       ours: {scenario: F0-F4, study: medicaid-joins, payer: private}, against: F0-F4 without Medicaid}

- source: Alternative simulations
  unit: year
  selected: true
  note: Medicare is $0.09 billion short in year 25.
  figures:
    - {figure: "Medicare's break-even year if it alone widens", published: 25, recorded: none,
       ours: {study: medicare-widens, table: break-even, scenario: F2-F4, payer: medicare, column: year}}

- source: Table A10
  unit: $
  within: 15%
  ours: {scenario: F2-F4, payer: private, horizon: 10, column: delta}
  note: Met by the reading chosen on Table 2 alone. The table's other columns are in error.
  figures:
    - {figure: "Private medical cost, F2-F4, 10 years", published: -21.59e9, recorded: -21.65572e9,
       ours: {measure: medical_cost}}
    - {figure: "Private treatment cost, F2-F4, 10 years", published: 35.04e9, recorded: 34.7463e9,
       ours: {measure: treatment_cost}}

- source: Table A11
  unit: QALYs
  within: 15%
  ours: {measure: qalys, horizon: 5, column: delta}
  note: Printed as $8.9 and $27.2 billion at $150,000 a QALY. Met by the reading chosen on Table 2 alone.
  figures:
    - {figure: "QALYs in 5 years, F2-F4", published: 59333, recorded: 61028.81,
       ours: {scenario: F2-F4}}
    - {figure: "QALYs in 5 years, F0-F4", published: 181333, recorded: 184662.3,
       ours: {scenario: F0-F4}}

- source: Table A11
  unit: $
  within: 15%
  ours: {payer: medicaid, measure: total_cost, horizon: 20, column: delta}
  plus: {payer: uninsured}
  note: The costs that Table A11 implies, less Table 2's.
  figures:
    - {figure: "Medicaid and uninsured cost, F2-F4", published: -2.17e9, recorded: -2.401483e9,
       ours: {scenario: F2-F4}}
    - {figure: "Medicaid and uninsured cost, F0-F4", published: -4.66e9, recorded: -6.78443e9,
       ours: {scenario: F0-F4}}

- source: Table A12
  unit: $
  within: 15%
  selected: true
  ours: {study: treatment-cost, price_factor: 1.5, measure: total_cost, column: delta}
  note: Follows from Table 2.
  figures:
    - {figure: "Private cost at high prices, F2-F4", published: 6.7e9, recorded: 6.821241e9,
       ours: {scenario: F2-F4, payer: private}}
    - {figure: "Private cost at high prices, F0-F4", published: 30.8e9, recorded: 29.74179e9,
       ours: {scenario: F0-F4, payer: private}}
    - {figure: "Medicare cost at high prices, F2-F4", published: -5.1e9, recorded: -5.01422e9,
       ours: {scenario: F2-F4, payer: medicare}}
    - {figure: "Medicare cost at high prices, F0-F4", published: -12.1e9, recorded: -12.01408e9,
       ours: {scenario: F0-F4, payer: medicare}}

- source: Table A13
  unit: $
  within: 15%
  selected: true
  ours: {study: medicaid-joins, column: delta}
  note: Mostly repeats Table 2.
  figures:
    - {figure: "Private medical cost with Medicaid, F2-F4", published: -44.6e9, recorded: -45.20243e9,
       ours: {scenario: F2-F4, payer: private, measure: medical_cost}}
    - {figure: "Private medical cost with Medicaid, F0-F4", published: -105.0e9, recorded: -106.8839e9,
       ours: {scenario: F0-F4, payer: private, measure: medical_cost}}
    - {figure: "Private treatment cost with Medicaid, F2-F4", published: 34.0e9, recorded: 34.1171e9,
       ours: {scenario: F2-F4, payer: private, measure: treatment_cost}}
    - {figure: "Private treatment cost with Medicaid, F0-F4", published: 89.9e9, recorded: 89.14312e9,
       ours: {scenario: F0-F4, payer: private, measure: treatment_cost}}
    - {figure: "Medicare medical cost with Medicaid, F2-F4", published: -3.5e9, recorded: -3.303555e9,
       ours: {scenario: F2-F4, payer: medicare, measure: medical_cost}}
    - {figure: "Medicare medical cost with Medicaid, F0-F4", published: -10.4e9, recorded: -10.38235e9,
       ours: {scenario: F0-F4, payer: medicare, measure: medical_cost}}
    - {figure: "Medicare treatment cost with Medicaid, F2-F4", published: -1.6e9, recorded: -1.75456e9,
       ours: {scenario: F2-F4, payer: medicare, measure: treatment_cost}}
    - {figure: "Medicare treatment cost with Medicaid, F0-F4", published: -2.3e9, recorded: -2.606628e9,
       ours: {scenario: F0-F4, payer: medicare, measure: treatment_cost}}

- source: Tables 2 and A10
  unit: years
  within: 15%
  ours: {study: per-capita, payer: medicare, measure: infected_years}
  note: The divisor that the costs per capita imply. What the authors counted is not settled.
  figures:
    - {figure: "Medicare's infected years, 5 years, F2-F4", published: 3.33e6, recorded: 2612451,
       ours: {scenario: F2-F4, horizon: 5}}
    - {figure: "Medicare's infected years, 5 years, F0-F4", published: 3.31e6, recorded: 2561593,
       ours: {scenario: F0-F4, horizon: 5}}
    - {figure: "Medicare's infected years, 10 years, F2-F4", published: 6.16e6, recorded: 4985314,
       ours: {scenario: F2-F4, horizon: 10}}
    - {figure: "Medicare's infected years, 10 years, F0-F4", published: 5.92e6, recorded: 4668966,
       ours: {scenario: F0-F4, horizon: 10}}
    - {figure: "Medicare's infected years, 20 years, F2-F4", published: 10.31e6, recorded: 8774197,
       ours: {scenario: F2-F4, horizon: 20}}
    - {figure: "Medicare's infected years, 20 years, F0-F4", published: 9.75e6, recorded: 7660460,
       ours: {scenario: F0-F4, horizon: 20}}
