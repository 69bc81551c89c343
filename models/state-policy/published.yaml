# The source prints no results, so the first group only shows when ours change. The format is in docs/models/validation.md.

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

# Other sources, whose years and definitions differ from ours.

- source: CDC (Teshale, AASLD 2021), from prescription claims
  unit: people
  comparison: true
  ours: {study: observed-uptake, table: yearly, measure: treated}
  note: An undercount, as it leaves out Veterans Affairs.
  figures:
    - {figure: "Treated in 2018, defaults", published: 122666, recorded: 371953,
       ours: {scenario: Defaults, calendar_year: 2018}}
    - {figure: "Treated in 2018, observed uptake", published: 122666, recorded: 128060.7,
       ours: {scenario: Observed uptake, calendar_year: 2018}, comparison: false, calibrated: true}
    - {figure: "Treated in 2019, defaults", published: 114893, recorded: 224950.6,
       ours: {scenario: Defaults, calendar_year: 2019}}
    - {figure: "Treated in 2019, observed uptake", published: 114893, recorded: 116995.3,
       ours: {scenario: Observed uptake, calendar_year: 2019}, comparison: false, calibrated: true}
    - {figure: "Treated in 2020, defaults", published: 83740, recorded: 147367.5,
       ours: {scenario: Defaults, calendar_year: 2020}}
    - {figure: "Treated in 2020, observed uptake", published: 83740, recorded: 107239.2,
       ours: {scenario: Observed uptake, calendar_year: 2020}}

- source: CDC, Viral Hepatitis Surveillance 2018
  unit: people
  comparison: true
  ours: {study: observed-uptake, table: yearly, measure: infections}
  note: "50,300 estimated acute infections, times our 75% that become chronic."
  figures:
    - {figure: "New chronic infections in 2018, defaults", published: 37725, recorded: 2631.75,
       ours: {scenario: Defaults, calendar_year: 2018}}
    - {figure: "New chronic infections in 2018, observed uptake", published: 37725, recorded: 36581.32,
       ours: {scenario: Observed uptake, calendar_year: 2018}, comparison: false, calibrated: true}

- source: CDC, Viral Hepatitis Surveillance 2021
  unit: people
  comparison: true
  ours: {study: observed-uptake, table: yearly, measure: liver_deaths}
  note: Any mention of hepatitis C on the certificate. Ours are liver deaths.
  figures:
    - {figure: "Deaths in 2018, defaults", published: 15713, recorded: 13938.84,
       ours: {scenario: Defaults, calendar_year: 2018}}
    - {figure: "Deaths in 2018, observed uptake", published: 15713, recorded: 13938.84,
       ours: {scenario: Observed uptake, calendar_year: 2018}}
    - {figure: "Deaths in 2019, defaults", published: 14242, recorded: 13286.35,
       ours: {scenario: Defaults, calendar_year: 2019}}
    - {figure: "Deaths in 2019, observed uptake", published: 14242, recorded: 13631.84,
       ours: {scenario: Observed uptake, calendar_year: 2019}}
    - {figure: "Deaths in 2020, defaults", published: 14863, recorded: 12624.38,
       ours: {scenario: Defaults, calendar_year: 2020}}
    - {figure: "Deaths in 2020, observed uptake", published: 14863, recorded: 13355.96,
       ours: {scenario: Observed uptake, calendar_year: 2020}}
    - {figure: "Deaths in 2021, defaults", published: 13895, recorded: 12039.8,
       ours: {scenario: Defaults, calendar_year: 2021}}
    - {figure: "Deaths in 2021, observed uptake", published: 13895, recorded: 13137.46,
       ours: {scenario: Observed uptake, calendar_year: 2021}}

- source: NHANES 2017-2020 (Clin Infect Dis 2023;77:1413), and Hall et al., Hepatology 2025;81:625
  unit: people
  comparison: true
  ours: {study: observed-uptake, table: yearly, measure: viremic}
  note: Households only. Adjusted for people who inject drugs, Hall et al. have 4.04 million.
  figures:
    - {figure: "Viremic (surveys) in 2018, defaults", published: {from: 2.2e6, to: 2463700}, recorded: 1945806,
       ours: {scenario: Defaults, calendar_year: 2018}}
    - {figure: "Viremic (surveys) in 2018, observed uptake", published: {from: 2.2e6, to: 2463700}, recorded: 2207283,
       ours: {scenario: Observed uptake, calendar_year: 2018}}

- source: HEP-SIM (Chhatwal et al., Aliment Pharmacol Ther 2019;50:66)
  unit: people
  comparison: true
  ours: {study: observed-uptake, table: yearly, measure: viremic}
  figures:
    - {figure: "Viremic (HEP-SIM) in 2018, defaults", published: 2.71e6, recorded: 1945806,
       ours: {scenario: Defaults, calendar_year: 2018}}
    - {figure: "Viremic (HEP-SIM) in 2018, observed uptake", published: 2.71e6, recorded: 2207283,
       ours: {scenario: Observed uptake, calendar_year: 2018}}
    - {figure: "Viremic (HEP-SIM) in 2030, defaults", published: 1.88e6, recorded: 683356.4,
       ours: {scenario: Defaults, calendar_year: 2030}}
    - {figure: "Viremic (HEP-SIM) in 2030, observed uptake", published: 1.88e6, recorded: 1450229,
       ours: {scenario: Observed uptake, calendar_year: 2030}}

- unit: people
  comparison: true
  ours: {study: observed-uptake, table: yearly, scenario: Defaults}
  figures:
    - {figure: "Unaware in 2020, defaults", published: 560000, recorded: 1011647,
       ours: {measure: unaware, calendar_year: 2020}, source: "HEP-SIM (Chhatwal et al., Hepatology 2016;64:1442)"}
    - {figure: "New liver cancers in 2021, defaults", published: 24000, recorded: 6283.641,
       ours: {measure: new_cancer, calendar_year: 2021}, source: "HEP-SIM (Chen et al., JAMA Netw Open 2020;3:e2021173)"}

- source: Chhatwal and colleagues' 2023 projection for a national initiative, as AASLD summarises it
  unit: people
  comparison: true
  ours: {table: yearly, scenario: Elimination, calendar_year: 2028, column: cumulative_delta}
  note: Another policy in other years, so the nearness is partly luck.
  figures:
    - {figure: "Change in deaths, ten years of elimination", published: -24000, recorded: -23711.81,
       ours: {measure: liver_deaths}}
    - {figure: "Change in cancers, ten years of elimination", published: -20000, recorded: -17743.58,
       ours: {measure: new_cancer}}
    - {figure: "Diagnosed, five years of elimination", published: 92.5%, recorded: 0.907452,
       ours: {measure: who_diagnosed, calendar_year: 2023, column: value}, unit: share}
