# Nothing is published for this model, so the first group only shows when our results change.

- note: California, 25 years from 2027.
  ours: {study: deal, horizon: 25, column: delta, scenario: By the course}
  figures:
    - {figure: Change in liver deaths, recorded: -1433.893, ours: {measure: liver_deaths}, unit: people}
    - {figure: Change in QALYs, recorded: 17744.94, ours: {measure: qalys}, unit: QALYs}
    - {figure: "Cost to the state, by the course", recorded: 128.0213e6, ours: {measure: total_cost, payer: state}, unit: $}
    - {figure: "Cost to the state, by subscription", recorded: 141.6553e6,
       ours: {measure: total_cost, payer: state, scenario: Subscription}, unit: $}
    - {figure: Cost to Medicare, recorded: -384.4509e6, ours: {measure: total_cost, payer: medicare}, unit: $}

# The run-in beside other sources, whose definitions differ from ours.

- source: CDC (Teshale, AASLD 2021), from prescription claims
  unit: people
  ours: {study: run-in, table: yearly, measure: treated}
  note: An undercount, as it leaves out Veterans Affairs.
  figures:
    - {figure: Treated in 2018, published: 122666, recorded: 124160.3, ours: {calendar_year: 2018}, calibrated: true}
    - {figure: Treated in 2019, published: 114893, recorded: 115179.9, ours: {calendar_year: 2019}, calibrated: true}
    - {figure: Treated in 2020, published: 83740, recorded: 108277.4, ours: {calendar_year: 2020}, comparison: true}

- source: CDC, Viral Hepatitis Surveillance 2021
  unit: people
  comparison: true
  ours: {study: run-in, table: yearly, measure: liver_deaths}
  note: Any mention of hepatitis C on the certificate. Ours are liver deaths.
  figures:
    - {figure: Deaths in 2018, published: 15713, recorded: 13938.84, ours: {calendar_year: 2018}}
    - {figure: Deaths in 2021, published: 13895, recorded: 13151.74, ours: {calendar_year: 2021}}
