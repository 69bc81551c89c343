title: "Payer burden: twenty years of hepatitis C costs"
description: >
  If diagnosis and treatment stay as they were in 2008, how many Americans with chronic hepatitis C reach advanced liver
  disease in 2009-2028, what does all their medical care cost, and who pays?
source: >
  Pyenson B, Fitch K, Iwasaki K. Consequences of Hepatitis C Virus (HCV): Costs of a Baby Boomer Epidemic of Liver
  Disease. Milliman, May 2009.

cycle: 1 month
duration: 20 years
start_year: 2009
counting: start
report: {horizons: [1, 10, 20], discount: 0}

dimensions:
  payer: [commercial, uninsured, medicaid, va, medicare]
  age: {from: 18, to: 100}    # on the last 31 December; 100 is 100 or more
  fee_schedule: [commercial_fees, medicare_fees]
strata: [payer, age]

states:
  chronic: {label: Chronic infection without cirrhosis, tunnel: 157}
  cirrhosis: {label: Compensated cirrhosis}
  decompensated: {label: Decompensated cirrhosis, tunnel: 7}
  cancer: {label: Liver cancer, tunnel: 7}
  transplant: {label: Liver transplant, tunnel: 19}
  dead: {absorbing: true}
groups:
  advanced: [decompensated, cancer, transplant]

parameters:
  # Who is infected on 31 December 2008
  infected_at_start:
    label: Chronically infected at the end of 2008
    value: 3000000
    unit: people
    min: 0
    basis: printed
    source: Executive summary
    uncertainty: "uniform(min: 2500000, max: 3500000)"
    note: Printed only as a round figure. The range is assumed.
  cirrhosis_or_worse_share:
    label: Share with cirrhosis or worse at the end of 2008
    value: 23%
    unit: share
    min: 0
    max: 1
    basis: corrected
    source: Appendix I, disease stage prevalence
    uncertainty: "beta(sd: 0.025)"
    note: >
      Printed as the share with advanced liver disease, which would be 690,000 people against the 35,000 quoted with
      decompensation or cancer. The range is assumed.
  decompensated_at_start:
    {label: Decompensated at the end of 2008, value: 30000, unit: people, min: 0, basis: printed,
     source: "Findings, advanced liver disease forecast"}
  cancer_at_start:
    {label: Liver cancer at the end of 2008, value: 5000, unit: people, min: 0, basis: printed,
     source: "Findings, advanced liver disease forecast"}
  age_weight:
    label: Age mix of the infected at the end of 2008
    table: ages.csv
    column: infected_weight
    unit: weight
    min: 0
    basis: assumed
    source: >
      National Center for Health Statistics, NHANES 2003-2012: RNA-positive adults with no known injection history,
      spread evenly within age bands
    note: The report's chart by birth decade prints no numbers. Here 70% are born in 1946-64; the report says two thirds.
  va_share:
    {label: Veterans Affairs' share at every age, value: 8%, unit: share, min: 0, max: 1, basis: assumed,
     source: Half of the 16% that the printed payer shares leave}
  disabled_share:
    {label: Medicare's share under 65, value: 4.0345%, unit: share, min: 0, max: 1, basis: calibrated,
     source: To Medicare's 12% of patients in 2009}
  working_age_weight:
    label: Split of everybody else, and of new infections
    by: payer
    value: {commercial: 54, uninsured: 18, medicaid: 8, va: 0, medicare: 0}
    unit: weight
    min: 0
    basis: assumed
    source: The report gives commercial insurance over half, and the uninsured with Medicare 30%
  medicare_age:
    {label: Age of entry to Medicare, value: 65, unit: years, min: 50, max: 100, whole: true, lever: true, basis: assumed,
     source: "The statutory age; Appendix I says only that entry is by age",
     note: "Governs the move at the end of each year, so it first tells in 2010. Those aged 65 in 2008 stay enrolled."}
  new_infections:
    {label: New chronic infections, value: 19000, unit: people a year, min: 0, lever: true, basis: printed,
     source: "Appendix I, new infections"}

  # Progression and death
  cirrhosis_risk:
    label: Chronic infection to cirrhosis, by month since infection
    by: cycles_in_state
    value: {0-156: 0.6%, 157+: 2.3%}
    unit: probability a year
    min: 0
    max: 1
    basis: printed
    source: Appendix I, transition rates
    uncertainty: "beta(cv: 10%)"
    note: The ranges are assumed.
  decompensation_risk:
    {label: Cirrhosis to decompensation, value: 4.0%, unit: probability a year, min: 0, max: 1, basis: printed,
     source: "Appendix I, transition rates", uncertainty: "beta(cv: 10%)", note: The range is assumed.}
  cancer_risk:
    {label: Cirrhosis to liver cancer, value: 3.9%, unit: probability a year, min: 0, max: 1, basis: printed,
     source: "Appendix I, transition rates", uncertainty: "beta(cv: 10%)", note: The range is assumed.}
  transplant_if_decompensated:
    {label: Decompensation to transplant, value: 3.1%, unit: probability a year, min: 0, max: 1, basis: printed,
     source: "Appendix I, transition rates"}
  transplant_if_cancer:
    {label: Liver cancer to transplant, value: 4.3%, unit: probability a year, min: 0, max: 1, basis: printed,
     source: "Appendix I, transition rates"}
  population_mortality:
    label: Death without advanced liver disease
    table: ages.csv
    column: death_probability
    unit: probability a year
    min: 0
    max: 1
    basis: assumed
    source: National Center for Health Statistics, US life table for 2010, the sexes weighted by survivors
    note: Stands in for the Census Bureau table that the report cites.
  decompensated_mortality:
    {label: Death when decompensated, value: 13%, unit: probability a year, min: 0, max: 1, basis: printed,
     source: "Appendix I, mortality assumptions", uncertainty: "beta(cv: 10%)", note: The range is assumed.}
  cancer_mortality:
    {label: Death with liver cancer, value: 86%, unit: probability a year, min: 0, max: 1, basis: printed,
     source: "Appendix I, mortality assumptions"}
  transplant_mortality:
    {label: "Death after transplant, by month", by: cycles_in_state, value: {0-12: 21.0%, 13+: 5.7%},
     unit: probability a year, min: 0, max: 1, basis: printed, source: "Appendix I, mortality assumptions"}

  # Paid cost per patient per month, in 2008
  average_cost:
    label: Cost of an average member
    by: fee_schedule
    value: {commercial_fees: 450, medicare_fees: 700}
    unit: $ a month
    min: 0
    basis: assumed
    source: Round figures for middle-aged members and for beneficiaries; the cost table's "Avg" is not printed
    uncertainty: "gamma(sd: 50)"
    note: The ranges are assumed.
  chronic_extra_cost:
    {label: Added cost of chronic infection, by: [fee_schedule, age],
     value: {commercial_fees: {any: 174}, medicare_fees: {18-64: 515, 65+: 460}},
     unit: $ a month, min: 0, basis: printed, source: "Appendix I, cost table"}
  cirrhosis_extra_cost:
    {label: Added cost of compensated cirrhosis, by: [fee_schedule, age],
     value: {commercial_fees: {any: 370}, medicare_fees: {18-64: 772, 65+: 611}},
     unit: $ a month, min: 0, basis: printed, source: "Appendix I, cost table"}
  decompensated_cost:
    {label: "Cost of decompensation, by month", by: [fee_schedule, cycles_in_state],
     value: {commercial_fees: {0-6: 13900, 7+: 12700}, medicare_fees: {0-6: 7100, 7+: 4200}},
     unit: $ a month, min: 0, basis: printed, source: "Appendix I, cost table"}
  cancer_cost:
    {label: "Cost of liver cancer, by month", by: [fee_schedule, cycles_in_state],
     value: {commercial_fees: {0-6: 5500, 7+: 4900}, medicare_fees: {0-6: 2400, 7+: 2100}},
     unit: $ a month, min: 0, basis: printed, source: "Appendix I, cost table"}
  transplant_cost:
    {label: "Cost of a transplant, by month", by: [fee_schedule, cycles_in_state],
     value: {commercial_fees: {0-6: 38900, 7-18: 5600, 19+: 3900}, medicare_fees: {0-6: 24700, 7-18: 3800, 19+: 2200}},
     unit: $ a month, min: 0, basis: printed, source: "Appendix I, cost table"}
  paid_share:
    label: Share of the commercial or Medicare cost that is paid
    by: payer
    value: {commercial: 1, uninsured: 0.35, medicaid: 0.8, va: 0.8, medicare: 1}
    unit: share
    min: 0
    basis: printed
    source: Appendix I, cost assumptions by payer
    note: Applied to the whole cost, the average member's included.
  cost_trend:
    label: Growth of prices from 2008
    by: payer
    value: {commercial: 5.036%, uninsured: 5.036%, medicaid: 5.036%, va: 5.036%, medicare: 5.036%}
    unit: share a year
    min: -0.5
    max: 0.5
    lever: true
    basis: calibrated
    source: To the $85 billion of 2028; the report cites a trend without its value
    uncertainty: "normal(sd: 0.005)"
    drawn_together: true
    note: 0 gives 2008 dollars. The range is assumed.

formulas:
  fees: if(payer in [commercial, uninsured], commercial_fees, medicare_fees)
  chronic_cost: average_cost + chronic_extra_cost
  cirrhosis_cost: average_cost + cirrhosis_extra_cost
  price_level: paid_share * (1 + cost_trend) ^ (calendar_year - 2008)
  payer_mix: >    # as it was in 2008, whatever medicare_age is: a reform keeps those already enrolled
    case(payer == va, va_share,
         age >= 65, (payer == medicare) * (1 - va_share),
         payer == medicare, disabled_share,
         (1 - va_share - disabled_share) * share(working_age_weight, payer))
  start_mix: share(age_weight, age) * payer_mix
  birth_year: calendar_year - 1 - age

start:    # everybody is past the early months of their state
  - to: chronic
    set: {cycles_in_state: 157}
    number: infected_at_start * (1 - cirrhosis_or_worse_share) * start_mix
  - to: cirrhosis
    number: (infected_at_start * cirrhosis_or_worse_share - decompensated_at_start - cancer_at_start) * start_mix
  - {to: decompensated, set: {cycles_in_state: 7}, number: decompensated_at_start * start_mix}
  - {to: cancer, set: {cycles_in_state: 7}, number: cancer_at_start * start_mix}

steps:
  progression:    # mortality in advanced disease replaces that of the population
    yearly_probabilities: separate
    flows:
      - {from: chronic, to: cirrhosis, yearly_probability: cirrhosis_risk}
      - {from: cirrhosis, to: decompensated, yearly_probability: decompensation_risk}
      - {from: cirrhosis, to: cancer, yearly_probability: cancer_risk}
      - {from: decompensated, to: transplant, yearly_probability: transplant_if_decompensated, earns: {transplants: 1}}
      - {from: cancer, to: transplant, yearly_probability: transplant_if_cancer, earns: {transplants: 1}}
      - {from: [chronic, cirrhosis], to: dead, yearly_probability: population_mortality, earns: {deaths: 1}}
      - {from: decompensated, to: dead, yearly_probability: decompensated_mortality, earns: {deaths: 1}}
      - {from: cancer, to: dead, yearly_probability: cancer_mortality, earns: {deaths: 1}}
      - {from: transplant, to: dead, yearly_probability: transplant_mortality, earns: {deaths: 1}}
  infection:
    - to: chronic
      where: birth_year >= 1980 and birth_year <= 1989
      number: new_infections / 12 / 10 * share(working_age_weight, payer)
  new_year:
    when: mod(cycle, 12) == 0
    flows:
      - label: Birthdays and entry to Medicare
        from: alive
        set:
          age: min(age + 1, 100)
          payer: if(age + 1 >= medicare_age and payer != va, medicare, payer)

measures:
  early_disease_cost:
    label: Medical cost before advanced disease
    kind: cost
    per_cycle:
      chronic: "chronic_cost[fee_schedule: fees] * price_level"
      cirrhosis: "cirrhosis_cost[fee_schedule: fees] * price_level"
  advanced_disease_cost:
    label: Medical cost of advanced disease
    kind: cost
    per_cycle:
      decompensated: "decompensated_cost[fee_schedule: fees] * price_level"
      cancer: "cancer_cost[fee_schedule: fees] * price_level"
      transplant: "transplant_cost[fee_schedule: fees] * price_level"
  patient_months: {label: Patient-months, kind: count, per_cycle: 1}
  transplants: {label: Transplants, kind: count}
  deaths: {label: Deaths, kind: count, better: lower}
  # December's counts, before birthdays
  patients: {label: Patients, kind: stock, people: 1, counting: {before: new_year}}
  with_decompensation:
    {label: With decompensated cirrhosis, kind: stock, better: lower, people: {decompensated: 1}, counting: {before: new_year}}
  with_cancer: {label: With liver cancer, kind: stock, better: lower, people: {cancer: 1}, counting: {before: new_year}}
  with_transplant: {label: Living with a transplant, kind: stock, people: {transplant: 1}, counting: {before: new_year}}
  with_advanced_disease:
    {label: With advanced liver disease, formula: with_decompensation + with_cancer + with_transplant, better: lower, unit: people}
  cost_per_patient_month: {label: Cost per patient per month, formula: total_cost / patient_months, unit: $}
  advanced_share_of_cost: {label: Advanced disease's share of cost, formula: advanced_disease_cost / total_cost, unit: share}
  share_of_patients: {label: Payer's share of patients, formula: patients / all(patients), unit: share}
  share_of_cost: {label: Payer's share of cost, formula: total_cost / all(total_cost), unit: share}
