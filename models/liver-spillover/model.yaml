title: "Liver spillover: donor livers freed by curing hepatitis C"
description: >
  If a screening and treatment programme cures Americans of hepatitis C in 2015-2019, how many donor livers does it free
  by 2035, how many go to people with other liver disease, and what are their life-years worth?
source: >
  Jena AB, Stevens W, Sanchez Gonzalez Y, et al. The wider public health value of HCV treatment accrued by liver
  transplant recipients. Am J Manag Care 2016;22(5 Spec No. 6):SP212-SP219, with its eAppendix.

cycle: 1 year
start_year: 2001
duration: 35 years
run_in: 14 years
counting: {after: cure}
report: {horizons: [21], discount: 0}

dimensions:
  sex: [female, male]
  age: {from: 18, to: 70}    # 70 is 70 or more: Exhibit 3 has one rate from there on
  stage: [F0, F1, F2, F3, F4, DCC, HCC]
strata: [sex, age]

states:
  infected: {label: Chronic infection or its liver disease, by: [stage]}
  cured_cirrhosis: {label: Cured at F4}
  cured: {label: Cured before cirrhosis, absorbing: true}
  waitlisted: {label: Put on the transplant waitlist, absorbing: true}
  liver_death: {label: Died of liver disease, absorbing: true}
  other_death: {label: Died of other causes, absorbing: true}

parameters:
  # The scenarios of Table 3
  programme:
    {label: Screening and treatment programme, value: none, one_of: [none, real-world, comprehensive], lever: true,
     basis: printed, source: Table 3}
  opt_out: {label: Opt-out organ donation, value: false, lever: true, basis: printed, source: Table 3}
  nafld_rises:
    {label: Fatty liver disease keeps rising, value: true, lever: true, basis: printed, source: "Table 3, note b"}
  other_disease_rises:
    {label: Other liver disease keeps rising, value: false, lever: true, basis: printed, source: "Table 3, note b"}

  # The programme
  programme_start:
    {label: First year of the programme, value: 2015, unit: calendar year, min: 2015, max: 2035, whole: true,
     basis: printed, source: Methods}
  programme_years:
    {label: Length of the programme, value: 5, unit: years, min: 1, max: 21, whole: true, basis: printed, source: Methods}
  aware_share:
    label: Share whom the programme can reach
    by: stage
    value: {F0..F3: 25%, F4: 75%, DCC..HCC: 0}
    unit: share
    min: 0
    max: 1
    basis: assumed
    source: The shares aware of their infection at baseline, in Methods
    note: >
      The text has everybody aware by 2019, but Table 1's falls are far nearer to treating only those aware at baseline.
      This reading was chosen with Table 1 in view.
  screening_uptake:
    {label: Accept screening in the real world, value: 91%, unit: share, min: 0, max: 1, basis: printed, source: Methods,
     uncertainty: "beta(sd: 0.03)", note: The range is assumed.}
  treatment_uptake:
    {label: Start treatment in the real world, value: 80%, unit: share, min: 0, max: 1, basis: printed, source: Methods,
     uncertainty: "beta(sd: 0.05)", note: The range is assumed.}
  cure_rate:
    {label: Sustained virologic response, value: 90%, unit: share, min: 0, max: 1, basis: printed, source: Methods,
     uncertainty: "beta(sd: 0.025)", note: The range is assumed.}

  # The infected population
  infected_at_start:
    {label: Chronically infected in 2001, value: 3200000, unit: people, min: 0, basis: printed, source: eAppendix,
     uncertainty: "gamma(sd: 300000)", note: The range is assumed.}
  stage_share:
    label: Stage mix in 2001
    by: stage
    value: {F0: 0.272, F1: 0.334, F2: 0.171, F3: 0.111, F4: 0.096, DCC: 0.014, HCC: 0.002}
    unit: share
    min: 0
    basis: assumed
    source: Meant to follow Kabiri 2014, which the paper adapts; neither checked against it nor fitted
  age_band_share:
    label: Age mix in 2001, and of new infections
    by: age
    value: {18-19: 0.02, 20-29: 0.11, 30-39: 0.23, 40-49: 0.29, 50-59: 0.20, 60-69: 0.09, 70+: 0.06}
    unit: share
    min: 0
    basis: assumed
    source: As the stage mix; even within each of Exhibit 3's bands
  male_share: {label: Men, value: 0.64, unit: share, min: 0, max: 1, basis: assumed, source: As the stage mix}
  incidence:
    label: New infections
    by: calendar_year
    value: {2001: 24000, 2002: 29000, 2003: 28000, 2004: 26000, 2005: 21000, 2006: 19000, 2007: 17000, 2008: 18000,
            2009: 16000, 2010: 17000, 2011+: 18000}
    unit: people a year
    min: 0
    basis: printed
    source: Exhibit 1, from the Centers for Disease Control and Prevention
  clearance:
    {label: New infections that clear, value: 0.22, unit: share, min: 0, max: 1, basis: printed, source: Exhibit 2}

  # Progression and death
  fibrosis_risk:
    {label: Progression to the next fibrosis stage, by: stage, value: {F0: 0.117, F1: 0.085, F2: 0.12, F3: 0.116},
     partial: true, unit: probability a year, min: 0, max: 1, basis: printed, source: Exhibit 2}
  decompensation_risk:
    {label: F4 to decompensation, value: 0.029, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Exhibit 2, uncertainty: "beta(cv: 10%)", note: The range is assumed.}
  cancer_risk:
    {label: F4 to liver cancer, value: 0.013, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Exhibit 2, uncertainty: "beta(cv: 10%)", note: The range is assumed.}
  decompensation_risk_cured:
    {label: Cured F4 to decompensation, value: 0.008, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Methods}
  cancer_risk_cured:
    {label: Cured F4 to liver cancer, value: 0.005, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Methods}
  cancer_risk_decompensated:
    {label: Decompensation to liver cancer, value: 0.068, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Exhibit 2}
  listing_risk:
    {label: Joining the waitlist, by: stage, value: {DCC: 0.038, HCC: 0.067}, partial: true, unit: probability a year,
     min: 0, max: 1, basis: printed, source: Exhibit 2}
  liver_mortality:
    {label: Death from liver disease, by: stage, value: {DCC: 0.182, HCC: 0.427}, partial: true,
     unit: probability a year, min: 0, max: 1, basis: printed, source: Exhibit 2}
  background_mortality:
    label: Death from other causes
    by: [sex, age]
    value:
      female: {18-19: 40, 20-29: 51, 30-39: 98, 40-49: 275, 50-59: 492, 60-69: 1108, 70+: 5274}
      male: {18-19: 110, 20-29: 126, 30-39: 182, 40-49: 455, 50-59: 811, 60-69: 1709, 70+: 5905}
    unit: per 100,000 a year
    min: 0
    max: 100000
    basis: printed
    source: Exhibit 3, from the National Center for Health Statistics

  # Livers
  transplants_per_listing:
    {label: Transplants for each hepatitis C listing, value: 0.509, unit: ratio, min: 0, max: 1, basis: calibrated,
     source: "To Table 1's baseline, 45,541 / 89,477"}
  non_hcv_level:
    {label: Transplants for other disease in 2013, value: 3189, unit: transplants a year, min: 0, basis: calibrated,
     source: "To the non-HCV share of Table 3, row 1"}
  nafld_slope:
    {label: Their yearly rise from fatty liver disease, value: 56.9, unit: transplants a year, min: 0, basis: calibrated,
     source: "To the 80,451 non-HCV transplants of Results"}
  other_disease_slope:
    {label: Their yearly rise from other disease, value: 55.9, unit: transplants a year, min: 0, basis: calibrated,
     source: "To the non-HCV share of Table 3, row 3"}
  levelling_off:
    {label: Damping of the rise after 2025, value: 1.5%, unit: share a year, min: 0, max: 1, basis: printed,
     source: Methods, note: That it damps the rise and not the whole is assumed.}
  opt_out_gain:
    {label: More livers under opt-out donation, value: 45%, unit: share, min: 0, basis: printed, source: Methods,
     note: That it scales every group's transplants alike is assumed.}
  years_per_liver:
    {label: Life gained from a transplant, value: 7.2, unit: years, min: 0, basis: printed, source: Methods,
     uncertainty: "gamma(cv: 10%)", note: The range is assumed.}
  life_year_value: {label: Value of a life-year, value: 150000, unit: $, min: 0, basis: printed, source: Methods}

formulas:
  band_width: case(age < 20, 2, age < 70, 10, 1)
  age_sex_mix: share(age_band_share / band_width, age) * if(sex == male, male_share, 1 - male_share)
  coverage: case(programme == none, 0, programme == 'real-world', screening_uptake * treatment_uptake, 1)
  cured_share: aware_share * coverage * cure_rate
  programme_year: calendar_year - programme_start
  # Each year cures an equal part of that share, out of those who are left.
  cure_probability: cured_share / (programme_years - programme_year * cured_share)
  supply: 1 + opt_out * opt_out_gain
  non_hcv_rise: >
    (nafld_rises * nafld_slope + other_disease_rises * other_disease_slope)
    * (calendar_year - 2013) * (1 - levelling_off) ^ max(0, calendar_year - 2025)

start:
  - {to: infected, number: "infected_at_start * share(stage_share, stage) * age_sex_mix"}

steps:
  cure:
    when: programme_year >= 0 and programme_year < programme_years
    flows:
      - {from: infected, where: stage <= F3, to: cured, probability: cure_probability, earns: {cures: 1}}
      - {from: infected, where: stage == F4, to: cured_cirrhosis, probability: cure_probability, earns: {cures: 1}}
  background_death:
    - {from: alive, to: other_death, probability: background_mortality / 100000}
  progression:
    - {from: infected, where: stage <= F3, set: {stage: stage + 1}, probability: fibrosis_risk}
    - {from: infected, where: stage == F4, set: {stage: DCC}, probability: decompensation_risk}
    - {from: infected, where: stage == F4, set: {stage: HCC}, probability: cancer_risk}
    - {from: cured_cirrhosis, to: infected, set: {stage: DCC}, probability: decompensation_risk_cured}
    - {from: cured_cirrhosis, to: infected, set: {stage: HCC}, probability: cancer_risk_cured}
    - {from: infected, where: stage == DCC, set: {stage: HCC}, probability: cancer_risk_decompensated}
    - from: infected
      where: stage >= DCC
      to: waitlisted
      probability: listing_risk
      earns: {listings: 1, hcv_transplants: transplants_per_listing * supply}
    - {from: infected, where: stage >= DCC, to: liver_death, probability: liver_mortality, earns: {liver_deaths: 1}}
  birthday:
    - {from: alive, set: {age: "min(age + 1, 70)"}}
  infection:
    - {to: infected, set: {stage: F0}, number: incidence * (1 - clearance) * age_sex_mix}

measures:
  infected_years: {label: Person-years with infection or its liver disease, kind: count, better: lower, per_year: {infected: 1}}
  cures: {label: Cured by the programme, kind: count}
  liver_deaths: {label: Liver deaths, kind: count, better: lower}
  listings: {label: Hepatitis C patients put on the waitlist, kind: count, better: lower}
  hcv_transplants: {label: "Transplants for hepatitis C, before spared livers", kind: count}
  non_hcv_transplants:
    {label: "Transplants for other disease, before spared livers", kind: count,
     amount: (non_hcv_level + non_hcv_rise) * supply}
  livers_spared:    # from listings, so that the baseline is taken at this scenario's donation policy
    label: Livers spared
    unit: livers
    formula_by_year: (baseline(listings) - listings) * transplants_per_listing * (1 + opt_out * opt_out_gain)
  livers_to_non_hcv:    # shared in proportion to each group's remaining transplants
    label: Spared livers given to people without hepatitis C
    unit: livers
    formula_by_year: livers_spared * all(non_hcv_transplants / (non_hcv_transplants + hcv_transplants))
  livers_to_hcv:
    {label: Spared livers given to people with uncured hepatitis C, formula: livers_spared - livers_to_non_hcv, unit: livers}
  non_hcv_share: {label: Share given to people without hepatitis C, formula: livers_to_non_hcv / livers_spared, unit: share}
  non_hcv_life_years:
    {label: Life-years gained by people without hepatitis C, formula: livers_to_non_hcv * years_per_liver, unit: years}
  hcv_life_years:
    {label: Life-years gained by people with uncured hepatitis C, formula: livers_to_hcv * years_per_liver, unit: years}
  non_hcv_value: {label: Value to people without hepatitis C, formula: non_hcv_life_years * life_year_value, unit: $}
  hcv_value: {label: Value to people with uncured hepatitis C, formula: hcv_life_years * life_year_value, unit: $}
