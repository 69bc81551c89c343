# The source prints no results, so these only show when ours change. The format is in docs/models/validation.md.

- note: The United States, 2018-2030. Not validated against the original.
  figures:
    - {figure: "Viremic in 2030, current policy", recorded: 683356.4,
       ours: {measure: viremic, scenario: Current policy}, unit: people}
    - {figure: "Courses, current policy", recorded: 1316942, ours: {measure: treated, scenario: Current policy},
       unit: courses}
    - {figure: "Liver deaths, current policy", recorded: 144204.1,
       ours: {measure: liver_deaths, scenario: Current policy}, unit: people}
    - {figure: "Cost, current policy", recorded: 56.66431e9, ours: {measure: total_cost, scenario: Current policy},
       unit: $}
    - {figure: "Viremic in 2030, elimination", recorded: 156487.4, ours: {measure: viremic, scenario: Elimination},
       unit: people}
    - {figure: "Courses, elimination", recorded: 2127646, ours: {measure: treated, scenario: Elimination},
       unit: courses}
    - {figure: "Liver deaths, elimination", recorded: 112205.7, ours: {measure: liver_deaths, scenario: Elimination},
       unit: people}
    - {figure: "Cost, elimination", recorded: 67.22385e9, ours: {measure: total_cost, scenario: Elimination}, unit: $}
