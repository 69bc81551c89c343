# Milliman 2009. A tolerance describes the gap found, and is no claim of accuracy. The format is in docs/models/validation.md.

- source: Payer costs forecast
  unit: $
  ours: {table: yearly, scenario: Forecast, measure: total_cost}
  figures:
    - {figure: "Total cost, 2009", published: 30e9, recorded: 31.46073e9, ours: {calendar_year: 2009}, within: 10%,
       note: "Weak evidence: it rests on the assumed cost of an average member."}
    - {figure: "Total cost, 2028", published: 85e9, recorded: 84.99993e9, ours: {calendar_year: 2028},
       calibrated: true}
    - {figure: "Medicare cost, 2009", published: 5e9, recorded: 5.688111e9,
       ours: {payer: medicare, calendar_year: 2009}, within: 15%}
    - {figure: "Medicare cost, 2028", published: 30e9, recorded: 52.92514e9,
       ours: {payer: medicare, calendar_year: 2028}, within: 15%,
       note: The report appears to move people to Medicare later than at 65.}

- source: Advanced liver disease forecast
  unit: people
  ours: {table: yearly, scenario: Forecast}
  figures:
    - {figure: "Decompensated cirrhosis, 2018", published: 150000, recorded: 124050.6,
       ours: {measure: with_decompensation, calendar_year: 2018}, within: 20%}
    - {figure: "Liver cancer, 2018", published: 15000, recorded: 12182.85,
       ours: {measure: with_cancer, calendar_year: 2018}, within: 25%}
    - {figure: "Advanced disease, 2028", published: {from: 140000}, recorded: 165953.2,
       ours: {measure: with_advanced_disease, calendar_year: 2028},
       note: "Printed as over four times the 35,000 of 2008."}

- source: Payer costs forecast
  unit: share
  ours: {table: yearly, scenario: Forecast, measure: advanced_share_of_cost}
  figures:
    - {figure: "Advanced disease's share of cost, 2009", published: {to: 20%}, recorded: 0.1639434,
       ours: {calendar_year: 2009}}
    - {figure: "Advanced disease's share of cost, 2018", published: 50%, recorded: 0.3849255,
       ours: {calendar_year: 2018}, plus_or_minus: 3%}

- source: Executive summary
  unit: ratio
  ours: {table: yearly, scenario: Forecast, measure: total_cost}
  over: {calendar_year: 2009}
  note: Depends on the calibrated trend.
  figures:
    - {figure: "Cost per patient, 2028 over 2009", published: 3.5, recorded: 3.898534,
       ours: {measure: cost_per_patient_month, calendar_year: 2028}, within: 15%}
    - {figure: "Commercial cost, 2018 over 2009", published: {from: 2}, recorded: 1.813158,
       ours: {payer: commercial, calendar_year: 2018}}
    - {figure: "Medicare cost, 2018 over 2009", published: {from: 2}, recorded: 2.740275,
       ours: {payer: medicare, calendar_year: 2018}}

- source: Payer costs forecast
  unit: year
  plus_or_minus: 1
  ours: {table: yearly, scenario: Forecast, payer: commercial, measure: total_cost, peak: calendar_year}
  note: Depends on the calibrated trend and the assumed age mix.
  figures:
    - {figure: "Commercial cost, peak year", published: 2019, recorded: 2019}

- source: Payer burden
  unit: share
  plus_or_minus: 3%
  ours: {table: yearly, scenario: Forecast, payer: medicare, measure: share_of_cost}
  figures:
    - {figure: "Medicare's share of patients, 2009", published: 12%, recorded: 0.1166677,
       ours: {measure: share_of_patients, calendar_year: 2009}, calibrated: true}
    - {figure: "Medicare's share of patients, 2028", published: 39%, recorded: 0.532147,
       ours: {measure: share_of_patients, calendar_year: 2028},
       note: The report appears to move people to Medicare later than at 65.}
    - {figure: "Medicare's share of cost, 2009", published: 21%, recorded: 0.1808004, ours: {calendar_year: 2009},
       note: The report's own $5 billion of $30 billion is 17%.}
    - {figure: "Medicare's share of cost, 2015", published: 14%, recorded: 0.2229197, ours: {calendar_year: 2015},
       note: The report appears to move people to Medicare later than at 65.}
    - {figure: "Medicare's share of cost, 2028", published: 44%, recorded: 0.6226492, ours: {calendar_year: 2028},
       note: The report appears to move people to Medicare later than at 65.}
