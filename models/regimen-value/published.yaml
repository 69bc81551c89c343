# Rein et al. 2015. The format is in docs/models/validation.md.

- source: Results
  unit: people
  within: 5%
  figures:
    - {figure: Identified by testing, published: 1500000, recorded: 1432898,
       ours: {scenario: PR, measure: identified}}
    - {figure: "Treated, PR", published: 356657, recorded: 346761.3, ours: {scenario: PR, measure: treated}}
    - {figure: "Treated, PRPI", published: 356657, recorded: 346761.3, ours: {scenario: PRPI, measure: treated}}
    - {figure: "Treated, PRS/SR", published: 541136, recorded: 521735.3, ours: {scenario: PRS/SR, measure: treated}}
    - {figure: "Treated, SS/SR", published: 1057148, recorded: 1030254, ours: {scenario: SS/SR, measure: treated}}
    - {figure: "Cured, PR", published: 156880, recorded: 151837.1, ours: {scenario: PR, measure: cures}}
    - {figure: "Cured, PRPI", published: 237618, recorded: 231040.1, ours: {scenario: PRPI, measure: cures}}
    - {figure: "Cured, PRS/SR", published: 489573, recorded: 479071.4, ours: {scenario: PRS/SR, measure: cures}}
    - {figure: "Cured, SS/SR", published: 1010225, recorded: 984511.9, ours: {scenario: SS/SR, measure: cures}}

- source: Results
  ours: {scenario: NT}
  selected: true
  note: Three readings were chosen with these results in view.
  figures:
    - {figure: "Hepatitis C deaths, NT", published: 1181554, recorded: 1015098, ours: {measure: hcv_deaths},
       unit: people, within: 20%}
    - {figure: "Lifetime cost, NT", published: 100.3e9, recorded: 95.01357e9, ours: {measure: total_cost}, unit: $,
       within: 15%}

- source: Results
  unit: people
  within: 15%
  ours: {measure: hcv_deaths, column: delta}
  selected: true
  note: Three readings were chosen with these results in view.
  figures:
    - {figure: "Change in deaths, PR", published: -49916, recorded: -44554.49, ours: {scenario: PR}}
    - {figure: "Change in deaths, PRPI", published: -75424, recorded: -67795.54, ours: {scenario: PRPI}}
    - {figure: "Change in deaths, PRS/SR", published: -156106, recorded: -140576.9, ours: {scenario: PRS/SR}}
    - {figure: "Change in deaths, SS/SR", published: -320646, recorded: -288891.5, ours: {scenario: SS/SR}}

- source: Results
  unit: QALYs
  within: 15%
  ours: {measure: qalys, column: delta}
  selected: true
  note: Three readings were chosen with these results in view.
  figures:
    - {figure: "QALYs gained, PR", published: 306537, recorded: 276102, ours: {scenario: PR}}
    - {figure: "QALYs gained, PRPI", published: 477066, recorded: 431743.4, ours: {scenario: PRPI}}
    - {figure: "QALYs gained, PRS/SR", published: 1032292, recorded: 938558.1, ours: {scenario: PRS/SR}}
    - {figure: "QALYs gained, SS/SR", published: 2142743, recorded: 1942252, ours: {scenario: SS/SR}}

- source: Results
  unit: $
  within: 15%
  ours: {measure: total_cost, column: delta}
  selected: true
  note: Three readings were chosen with these results in view.
  figures:
    - {figure: "Added cost, PR", published: 18.3e9, recorded: 16.88496e9, ours: {scenario: PR}}
    - {figure: "Added cost, PRPI", published: 20.8e9, recorded: 18.90568e9, ours: {scenario: PRPI}}
    - {figure: "Added cost, PRS/SR", published: 47.0e9, recorded: 43.81385e9, ours: {scenario: PRS/SR}}
    - {figure: "Added cost, SS/SR", published: 127.1e9, recorded: 117.3657e9, ours: {scenario: SS/SR}}

- source: Results
  unit: $
  within: 15%
  ours: {measure: cost_per_qaly}
  selected: true
  note: Three readings were chosen with these results in view.
  figures:
    - {figure: "ICER against NT, PR", published: 59792, recorded: 61154.8, ours: {scenario: PR}}
    - {figure: "ICER against NT, PRPI", published: 43530, recorded: 43789.15, ours: {scenario: PRPI}}
    - {figure: "ICER against NT, PRS/SR", published: 45524, recorded: 46682.08, ours: {scenario: PRS/SR}}
    - {figure: "ICER against NT, SS/SR", published: 59333, recorded: 60427.64, ours: {scenario: SS/SR}}

- source: Table 2
  unit: $
  within: 15%
  ours: {table: frontier, column: icer}
  selected: true
  note: Three readings were chosen with these results in view.
  figures:
    - {figure: "ICER, PRS/SR against PRPI", published: 47237, recorded: 49146.5, ours: {strategy: PRS/SR}}
    - {figure: "ICER, SS/SR against PRS/SR", published: 72169, recorded: 73281.16, ours: {strategy: SS/SR}}

- source: Table 2
  selected: true
  note: Follows from the costs and QALYs above.
  ours: {table: frontier, column: status}
  figures:
    - {figure: Status of NT, published: frontier, recorded: frontier, ours: {strategy: NT}}
    - {figure: Status of PR, published: extendedly-dominated, recorded: extendedly-dominated, ours: {strategy: PR}}
    - {figure: Status of PRPI, published: frontier, recorded: frontier, ours: {strategy: PRPI}}
    - {figure: Status of PRS/SR, published: frontier, recorded: frontier, ours: {strategy: PRS/SR}}
    - {figure: Status of SS/SR, published: frontier, recorded: frontier, ours: {strategy: SS/SR}}

- source: Table 2 and Results
  calibrated: true
  figures:
    - {figure: "QALYs for each adult, NT", published: 15.656, recorded: 15.66233,
       ours: {study: per-adult, scenario: NT, measure: qalys_per_adult}, unit: QALYs}
    - {figure: "Cured over treated, SS/SR", published: 0.9556136, recorded: 0.9556016,
       ours: {scenario: SS/SR, measure: cures}, over: {measure: treated}, unit: share}

- source: Figure 2, as quoted in the text
  unit: $
  ours: {study: by-stage, measure: cost_per_qaly}
  figures:
    - {figure: "ICER at F1, PRS/SR", published: 73906, recorded: 71692.08, ours: {scenario: PRS/SR, start_stage: F1},
       within: 15%}
    - {figure: "ICER at F1, SS/SR", published: 93236, recorded: 95471.59, ours: {scenario: SS/SR, start_stage: F1},
       within: 15%}
    - {figure: "ICER at F0, SS/SR", published: 173796, recorded: 211107.8, ours: {scenario: SS/SR, start_stage: F0},
       within: 25%}
    - {figure: "ICER at F3, SS/SR", published: 35884, recorded: 31742.31, ours: {scenario: SS/SR, start_stage: F3},
       within: 25%}
    - {figure: "ICER at F4, PRS/SR", published: 13000, recorded: 7770.013, ours: {scenario: PRS/SR, start_stage: F4},
       within: 25%}

- source: Results
  unit: share
  within: 20%
  ours: {study: natural-history, start_age: 25, start_stage: F0, measure: hcv_deaths}
  over: {measure: patients}
  figures:
    - {figure: Deaths in 45 years from F0 at age 25, published: 18.7%, recorded: 0.1441634}

- source: Sensitivity analyses
  unit: $
  ours: {study: list-prices, measure: total_cost}
  over: {measure: qalys}
  figures:
    - {figure: "Viekira Pak price, ICER against PRS/SR", published: 24921, recorded: 22082.77,
       ours: {scenario: Viekira Pak}, against: PRS/SR, within: 15%}
    - {figure: "Viekira Pak price, ICER against NT", published: 31828, recorded: 33969.94,
       ours: {scenario: Viekira Pak}, against: NT, within: 15%}
    - {figure: "Harvoni price, ICER against PRS/SR", published: 25405, recorded: 30621.57, ours: {scenario: Harvoni},
       against: PRS/SR, note: "The paper appears to have run $84,000, not $94,500."}
    - {figure: "Harvoni price, ICER against NT", published: 35100, recorded: 38382.52, ours: {scenario: Harvoni},
       against: NT, note: "The paper appears to have run $84,000, not $94,500."}

- source: Sensitivity analyses
  unit: $
  within: 15%
  selected: true
  ours: {study: list-prices, scenario: "Harvoni at $84,000", measure: total_cost}
  over: {measure: qalys}
  note: The price was inferred from these figures.
  figures:
    - {figure: "Harvoni at $84,000, ICER against PRS/SR", published: 25405, recorded: 22602.84, against: PRS/SR}
    - {figure: "Harvoni at $84,000, ICER against NT", published: 35100, recorded: 34238.7, against: NT}

- source: Sensitivity analyses
  unit: $
  ours: {table: threshold}
  note: The paper's price results disagree with its own Table 2.
  figures:
    - {figure: "SS price for $50,000 a QALY, against PRS/SR", published: 136000, recorded: 119874.8,
       ours: {study: price-threshold}}
    - {figure: "SS price for $50,000 a QALY, against NT", published: 139000, recorded: 123937.5,
       ours: {study: price-threshold-untreated}}

- source: Sensitivity analyses
  unit: $
  within: 15%
  selected: true
  ours: {table: threshold}
  note: Every course has this price. Of two readings, this is the nearer.
  figures:
    - {figure: "Price for $50,000 a QALY at F0, PRS/SR", published: 37600, recorded: 38494.94,
       ours: {study: price-threshold-f0-prs}}
    - {figure: "Price for $50,000 a QALY at F0, SS/SR", published: 47000, recorded: 41465.86,
       ours: {study: price-threshold-f0-ss}}
    - {figure: "Price for $50,000 a QALY at F1, PRS/SR", published: 73000, recorded: 76389.88,
       ours: {study: price-threshold-f1-prs}}
    - {figure: "Price for $50,000 a QALY at F1, SS/SR", published: 82000, recorded: 81242.81,
       ours: {study: price-threshold-f1-ss}}

- source: Table 2's 95% intervals
  unit: $
  within: 15%
  ours: {study: uncertainty, table: draws, column: cost}
  figures:
    - {figure: "Deaths, NT, low end", published: 1088653, recorded: 907539.8, percentile: 2.5%,
       ours: {scenario: NT, column: hcv_deaths}, unit: people}
    - {figure: "Deaths, NT, high end", published: 1270476, recorded: 1112484, percentile: 97.5%,
       ours: {scenario: NT, column: hcv_deaths}, unit: people}
    - {figure: "Lifetime cost, NT, low end", published: 78.84e9, recorded: 76.55094e9, percentile: 2.5%,
       ours: {scenario: NT}, note: "Printed as $344 for each of 229,185,985 adults."}
    - {figure: "Lifetime cost, NT, high end", published: 128.57e9, recorded: 129.6635e9, percentile: 97.5%,
       ours: {scenario: NT}, note: "Printed as $561 for each of 229,185,985 adults."}
    - {figure: "ICER, PRS/SR against PRPI, low end", published: 34058, recorded: 29278.75, percentile: 2.5%,
       ours: {scenario: PRS/SR}, over: {column: effect}, against: PRPI}
    - {figure: "ICER, PRS/SR against PRPI, high end", published: 63969, recorded: 74217.41, percentile: 97.5%,
       ours: {scenario: PRS/SR}, over: {column: effect}, against: PRPI}
    - {figure: "ICER, SS/SR against PRS/SR, low end", published: 50931, recorded: 45512.86, percentile: 2.5%,
       ours: {scenario: SS/SR}, over: {column: effect}, against: PRS/SR}
    - {figure: "ICER, SS/SR against PRS/SR, high end", published: 102196, recorded: 113363.7, percentile: 97.5%,
       ours: {scenario: SS/SR}, over: {column: effect}, against: PRS/SR}
