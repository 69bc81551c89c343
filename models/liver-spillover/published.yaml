# Jena et al. 2016, over 2015-2035. The format is in docs/models/validation.md.

- source: Table 1
  unit: person-years
  ours: {study: by-stage, scenario: Baseline, measure: infected_years}
  note: Table 1 heads these "Prevalence".
  figures:
    - {figure: "F0 person-years, baseline", published: 3024066, recorded: 3174067, ours: {stage: F0}, within: 10%}
    - {figure: "F1 person-years, baseline", published: 7205978, recorded: 7904106, ours: {stage: F1}, within: 12%}
    - {figure: "F2 person-years, baseline", published: 6722864, recorded: 7367574, ours: {stage: F2}, within: 12%}
    - {figure: "F3 person-years, baseline", published: 7849909, recorded: 8472266, ours: {stage: F3}, within: 12%}
    - {figure: "F4 person-years, baseline", published: 14938881, recorded: 15545974, ours: {stage: F4}, within: 10%}
    - {figure: "DCC person-years, baseline", published: 1379700, recorded: 1425292, ours: {stage: DCC}, within: 10%}
    - {figure: "HCC person-years, baseline", published: 554831, recorded: 573042, ours: {stage: HCC}, within: 10%}

- source: Table 1
  unit: person-years
  ours: {study: by-stage, scenario: Real-world, measure: infected_years}
  selected: true
  note: Whom the programme reaches was chosen with Table 1 in view.
  figures:
    - {figure: "F0 person-years, real-world", published: 2918313, recorded: 2936891, ours: {stage: F0}, within: 10%}
    - {figure: "F1 person-years, real-world", published: 6792897, recorded: 6921454, ours: {stage: F1}, within: 12%}
    - {figure: "F2 person-years, real-world", published: 6194018, recorded: 6364398, ours: {stage: F2}, within: 12%}
    - {figure: "F3 person-years, real-world", published: 7005057, recorded: 7265717, ours: {stage: F3}, within: 12%}
    - {figure: "F4 person-years, real-world", published: 10269691, recorded: 10456515, ours: {stage: F4},
       within: 10%}
    - {figure: "DCC person-years, real-world", published: 1059004, recorded: 1128956, ours: {stage: DCC},
       within: 10%}
    - {figure: "HCC person-years, real-world", published: 437000, recorded: 465675.1, ours: {stage: HCC},
       within: 10%}

- source: Table 1
  unit: share
  within: 20%
  ours: {study: by-stage, scenario: Real-world, measure: infected_years, column: delta}
  over: {scenario: Baseline, column: value}
  selected: true
  figures:
    - {figure: Change in F0 person-years, published: -3.5%, recorded: -0.07472307, ours: {stage: F0}}
    - {figure: Change in F1 person-years, published: -5.7%, recorded: -0.1243217, ours: {stage: F1}}

- source: Table 1
  unit: people
  within: 5%
  ours: {scenario: Baseline}
  figures:
    - {figure: "Liver deaths, baseline", published: 485935, recorded: 491097.6, ours: {measure: liver_deaths}}
    - {figure: "Listings, baseline", published: 89477, recorded: 90168.87, ours: {measure: listings}}
    - {figure: "Hepatitis C transplants, baseline", published: 45541, recorded: 45895.96,
       ours: {measure: hcv_transplants}, calibrated: true}
    - {figure: Other transplants, published: 80451, recorded: 80456.86, ours: {measure: non_hcv_transplants},
       calibrated: true, source: Results}

- source: Table 1
  unit: people
  within: 5%
  ours: {scenario: Real-world}
  selected: true
  note: Whom the programme reaches was chosen with Table 1 in view.
  figures:
    - {figure: "Liver deaths, real-world", published: 379752, recorded: 394031.2, ours: {measure: liver_deaths}}
    - {figure: "Listings, real-world", published: 69813, recorded: 72216.28, ours: {measure: listings}}
    - {figure: "Hepatitis C transplants, real-world", published: 35052, recorded: 36758.09,
       ours: {measure: hcv_transplants}, selected: false, calibrated: true}

- source: Results
  unit: livers
  within: 20%
  ours: {scenario: Real-world}
  selected: true
  note: Whom the programme reaches was chosen with Table 1 in view.
  figures:
    - {figure: Livers spared, published: 10490, recorded: 9137.868, ours: {measure: livers_spared}}
    - {figure: Livers to people without hepatitis C, published: 7321, recorded: 6340.066,
       ours: {measure: livers_to_non_hcv}}
    - {figure: Livers to people with uncured hepatitis C, published: 3169, recorded: 2797.802,
       ours: {measure: livers_to_hcv}}
    - {figure: Life-years of people without hepatitis C, published: 52711, recorded: 45648.47,
       ours: {measure: non_hcv_life_years}, unit: years}
    - {figure: Their value, published: 7.9e9, recorded: 6.847271e9, ours: {measure: non_hcv_value}, unit: $}

- source: Table 3
  unit: livers
  within: 20%
  ours: {study: sixteen-scenarios, scenario: Real-world, opt_out: false, measure: livers_to_non_hcv}
  selected: true
  note: Whom the programme reaches was chosen with Table 1 in view.
  figures:
    - {figure: "Livers to people without hepatitis C, row 1", published: 6886, recorded: 5935.383,
       ours: {nafld_rises: false, other_disease_rises: false}}
    - {figure: "Livers to people without hepatitis C, row 3", published: 7300, recorded: 6333.915,
       ours: {nafld_rises: false, other_disease_rises: true}}
    - {figure: "Livers to people without hepatitis C, row 4", published: 7653, recorded: 6642.925,
       ours: {nafld_rises: true, other_disease_rises: true}}

- source: Table 3
  unit: share
  plus_or_minus: 2%
  ours: {study: sixteen-scenarios, scenario: Real-world, opt_out: false, measure: non_hcv_share}
  figures:
    - {figure: "Their share of the livers spared, row 1", published: 65.6%, recorded: 0.649537,
       ours: {nafld_rises: false, other_disease_rises: false}, calibrated: true}
    - {figure: "Their share of the livers spared, row 2", published: 69.8%, recorded: 0.6938233,
       ours: {nafld_rises: true, other_disease_rises: false}, selected: true,
       note: Follows largely from the calibration.}
    - {figure: "Their share of the livers spared, row 3", published: 69.6%, recorded: 0.6931502,
       ours: {nafld_rises: false, other_disease_rises: true}, calibrated: true}
    - {figure: "Their share of the livers spared, row 4", published: 73.0%, recorded: 0.7269666,
       ours: {nafld_rises: true, other_disease_rises: true}, selected: true,
       note: Follows largely from the calibration.}

- source: Methods and Table 1
  unit: livers
  within: 20%
  ours: {study: readings, scenario: Everybody over five years, measure: livers_spared}
  figures:
    - {figure: "Livers spared if everybody is reached, as the text says", published: 10490, recorded: 17857.95}
