title: Who pays for a hepatitis C cure, and who saves
description: >-
  When private insurers cover hepatitis C treatment at earlier fibrosis stages, what happens to their own costs, to
  Medicare's, and to society's health? US adults in three risk groups, over 25 years, in 2015 dollars.
  The two high-risk groups are refilled to their size, so a life saved there displaces an entrant. Medicaid and the
  uninsured can therefore lose QALYs while their deaths fall: they have fewer members, not worse health.
source: >-
  Moreno et al., Costs and spillover effects of private insurers' coverage of hepatitis C treatment.
  Am J Manag Care 2016;22:SP236, with its eAppendix (Tables A1 to A13).

cycle: 1 year
duration: 25 years
counting: {during: deaths}     # those who die in a year earn half of it (eAppendix 2.2)
report: {horizons: [5, 10, 20], discount: 3%, qaly_value: 150000}

dimensions:
  group: [other, pwid, msm_hiv]   # other adults; people who inject drugs; men with HIV who have sex with men
  payer: [private, medicare, medicaid, uninsured]
  genotype: [1, 2, 3]
  stage: [F0, F1, F2, F3, F4, DC, HCC]
  age: {from: 18, to: 100}
strata: [group, payer, age]

states:
  uninfected: {label: Uninfected}
  acute: {label: Acute infection, by: [genotype]}
  untreated: {label: "Chronic, untreated", by: [genotype, stage]}
  failed: {label: "Chronic, treatment failed", by: [genotype, stage]}
  cured: {label: "Cured, with liver damage", by: {stage: [F3, F4, DC, HCC]}}
  transplant: {label: Year of transplant}
  post_transplant: {label: After transplant}
  dead: {label: Dead, absorbing: true}
groups:
  chronic: [untreated, failed]
  infected: [acute, untreated, failed]

parameters:
  # Coverage and price
  treat_from:
    label: Earliest stage treated
    by: payer
    one_of: stage
    or: [never]
    value: {private: F3, medicare: F3, medicaid: F3, uninsured: never}
    lever: true
    basis: printed
    source: Treatment Scenarios
  treat_to: {label: Latest stage treated, one_of: stage, value: F4, lever: true, basis: printed, source: Treatment Scenarios}
  diagnosed_share:
    label: Share diagnosed each year
    value: 0.5
    min: 0
    max: 1
    lever: true
    uncertainty: "beta(sd: 0.05)"
    basis: printed
    source: Methods
    note: The range is assumed.
  price_factor: {label: Drug price as a multiple of Table A3's, value: 1, min: 0, lever: true, basis: printed, source: eAppendix 4.2}
  first_treatment_year:
    label: First year of treatment
    value: 1
    min: 1
    whole: true
    basis: assumed
    source: eAppendix 2.1 speaks of the first model cycle
  medicare_age: {label: Age of entry to Medicare, unit: years, value: 65, min: 19, max: 100, lever: true, basis: printed, source: Methods}
  first_year_price:
    label: Price of a course in the first year
    unit: $
    by: [genotype, stage]
    value: {1: {any: 103799}, 2: {F0..F2: 103799, F3..HCC: 138398}, 3: {any: 207598}}
    min: 0
    basis: printed
    source: Table A3
  later_price_share: {label: Later prices as a share of the first year's, value: 0.54, min: 0, basis: printed, source: eAppendix 2}
  cure_rate:
    label: Share cured by a course
    by: [group, genotype, stage]
    value:
      other..pwid:
        1: {F0: 0.98, F1..F3: 0.97, F4: 0.93, DC..HCC: 0.82}
        2: {any: 0.97}
        3: {F0..F3: 0.91, F4..HCC: 0.68}
      msm_hiv:
        1: {F0..F3: 0.96, F4: 0.91, DC..HCC: 0.82}
        2: {any: 0.88}
        3: {any: 0.67}
    min: 0
    max: 1
    basis: printed
    source: Table A3

  # Transmission
  transmission_factor:
    label: Transmission as a multiple of Table A2's
    value: 1
    min: 0
    uncertainty: "gamma(cv: 25%)"
    basis: printed
    source: eAppendix 1.4
    note: The range is assumed.
  transmission: {label: Transmission constant K, by: group, value: {other: 0, pwid: 0.025, msm_hiv: 0.021}, min: 0, basis: printed, source: Table A2}
  clearance: {label: Acute infections that clear, by: group, value: {other..pwid: 0.18, msm_hiv: 0.13}, min: 0, max: 1, basis: printed, source: Tables A4 to A6}

  # Mortality. The rates in Tables A4 to A6 are averages over age, not inputs, except for DC, HCC and transplant.
  life_table:
    label: Yearly probability of death
    table: life-table-2010.csv
    min: 0
    max: 1
    basis: printed
    source: NCHS, US life tables 2010, as eAppendix 3.2 names them; the two sexes weighted by survivors
  group_mortality: {label: Mortality ratio of the risk group, by: group, value: {other: 1, pwid: 4.15, msm_hiv: 2.04}, min: 0, basis: printed, source: eAppendix 3.2}
  genotype_mortality: {label: Mortality ratio of the genotype, by: genotype, value: {1: 1, 2: 0.85, 3: 0.93}, min: 0, basis: printed, source: Table A9}
  stage_mortality: {label: Mortality ratio of the stage, by: stage, value: {F0..F2: 2.37, F3..F4: 8.935}, partial: true, min: 0, basis: printed, source: Table A9}
  cured_mortality_ratio:
    label: Mortality ratio after cure at F3 or F4
    value: 3.77
    min: 0
    uncertainty: "lognormal(cv: 15%)"
    basis: printed
    source: Table A9
    note: The range is assumed.
  post_transplant_mortality_ratio: {label: Mortality ratio after transplant, value: 3.77, min: 0, basis: printed, source: Table A9}
  liver_mortality: {label: Yearly probability of death in DC and HCC, by: stage, value: {DC: 0.135, HCC: 0.427}, partial: true, min: 0, max: 1, basis: printed, source: Table A4}
  transplant_mortality: {label: Probability of death in the year of transplant, value: 0.165, min: 0, max: 1, basis: printed, source: Table A4}

  # Progression, as yearly probabilities
  fibrosis_progression:
    label: To the next fibrosis stage
    by: [group, stage]
    value:
      other: {F0: 0.076, F1: 0.095, F2: 0.108, F3: 0.134}
      pwid: {F0: 0.116, F1: 0.085, F2: 0.085, F3: 0.13}
      msm_hiv: {F0: 0.122, F1: 0.115, F2: 0.124, F3: 0.115}
    partial: true
    min: 0
    max: 1
    uncertainty: "beta(cv: 10%)"
    basis: printed
    source: Tables A4 to A6
    note: The ranges are assumed.
  decompensation:
    label: F4 to DC
    by: [group, genotype]
    value: {other..pwid: {1: 0.039, 2: 0.0265, 3: 0.0507}, msm_hiv: {1: 0.078, 2: 0.053, 3: 0.1014}}
    min: 0
    max: 1
    basis: printed
    source: Tables A4 to A6
  cancer:
    label: To HCC
    by: [group, stage, genotype]
    value:
      other..pwid: {F3: {1-2: 0.008, 3: 0.0144}, F4..DC: {1: 0.025, 2: 0.0138, 3: 0.045}}
      msm_hiv: {F3: {1-2: 0.016, 3: 0.0288}, F4..DC: {1: 0.05, 2: 0.0275, 3: 0.09}}
    partial: true
    min: 0
    max: 1
    basis: printed
    source: Tables A4 to A6
  cured_progression:
    label: To the next stage, after cure
    by: [group, stage]
    value: {other: {F3: 0.0375, F4: 0.0109}, pwid: {F3: 0.0364, F4: 0.0109}, msm_hiv: {F3: 0.0322, F4: 0.0218}}
    partial: true
    min: 0
    max: 1
    basis: printed
    source: Tables A4 to A6
  cured_cancer:
    label: To HCC, after cure
    by: [group, stage]
    value: {other..pwid: {F3: 0.0029, F4: 0.009, DC: 0.007}, msm_hiv: {F3: 0.0058, F4: 0.018, DC: 0.014}}
    partial: true
    min: 0
    max: 1
    basis: printed
    source: Tables A4 to A6
  transplantation:
    label: To transplant, after cure
    by: [group, stage]
    value: {other..pwid: {DC: 0.031, HCC: 0.103}, msm_hiv: {DC..HCC: 0}}
    partial: true
    min: 0
    max: 1
    basis: printed
    source: Tables A4 to A6; eAppendix 1.3 makes only the cured eligible

  # Medical costs
  uninfected_cost: {label: "Medical cost, uninfected", unit: $ a year, value: 6984, min: 0, basis: printed, source: Table A4}
  untreated_cost:
    label: Medical cost, untreated
    unit: $ a year
    by: stage
    value: {F0..F3: 16904, F4: 20052, DC: 56020, HCC: 124229}
    min: 0
    uncertainty: "gamma(cv: 10%)"
    basis: printed
    source: Table A4
    note: Acute infection costs as F0. The ranges are assumed.
  treated_cost:
    label: Medical cost after treatment, cured or not
    unit: $ a year
    by: stage
    value: {F0..F3: 10988, F4: 15239, DC: 39214, HCC: 86961}
    min: 0
    uncertainty: "gamma(cv: 10%)"
    basis: printed
    source: Table A4, the "fail" and "cure" rows
    note: The ranges are assumed.
  transplant_cost: {label: "Medical cost, year of transplant", unit: $ a year, value: 161108, min: 0, basis: printed, source: Table A4}
  post_transplant_cost: {label: Medical cost after transplant, unit: $ a year, value: 161108, min: 0, basis: printed, source: Table A4}

  # Quality of life
  uninfected_utility: {label: "Utility, uninfected", by: group, value: {other..pwid: 0.86, msm_hiv: 0.87}, max: 1, basis: printed, source: Tables A4 and A6}
  stage_utility:
    label: Utility by stage, infected or cured
    by: [group, stage]
    value:
      other..pwid: {F0..F3: 0.79, F4: 0.76, DC: 0.69, HCC: 0.67}
      msm_hiv: {F0..F1: 0.81, F2..F3: 0.80, F4: 0.68, DC: 0.48, HCC: 0.23}
    max: 1
    basis: printed
    source: Tables A4 and A6
    note: Table A4 lists acute infection twice, at 0.86 and 0.79. It takes F0's.
  transplant_utility: {label: "Utility, year of transplant", by: group, value: {other..pwid: 0.50, msm_hiv: 0.81}, max: 1, basis: printed, source: Tables A4 and A6}
  post_transplant_utility: {label: Utility after transplant, by: group, value: {other..pwid: 0.71, msm_hiv: 0.81}, max: 1, basis: printed, source: Tables A4 and A6}

  # The starting population
  uninfected_at_start: {label: Uninfected at the start, unit: people, by: group, value: {other: 197404127, pwid: 2242594, msm_hiv: 461600}, min: 0, basis: printed, source: Table A7}
  acute_at_start:
    label: Acute at the start
    unit: people
    by: [group, genotype]
    value: {other: {any: 0}, pwid: {1: 14514, 2: 3225, 3: 2419}, msm_hiv: {1: 1545, 2: 343, 3: 258}}
    min: 0
    basis: printed
    source: Table A7
  chronic_at_start: {label: Chronic at the start, unit: people, table: chronic-at-start.csv, across: group, min: 0, basis: printed, source: Table A7}
  insured:
    label: People by insurance
    unit: people
    by: [group, payer]
    value:
      other: {private: 106437282, medicare: 39444874, medicaid: 16388786, uninsured: 37348866}
      pwid: {private: 1419979, medicare: 262933, medicaid: 456359, uninsured: 1371184}
      msm_hiv: {private: 255941, medicare: 100229, medicaid: 152730, uninsured: 87700}
    default: 0    # for a payer that an extension adds
    min: 0
    basis: printed
    source: Table A8
  other_uninfected_ages: {label: Ages of uninfected other adults, table: ages.csv, column: other_uninfected, min: 0, basis: assumed, source: "US Census Bureau, residents aged 24 and over in 2015"}
  other_infected_ages: {label: Ages of infected other adults, table: ages.csv, column: other_infected, min: 0, basis: assumed, source: "NCHS, NHANES 2003-2012, HCV RNA-positive adults not known to have injected"}
  pwid_ages: {label: Ages of people who inject drugs, table: ages.csv, column: pwid, min: 0, basis: assumed, source: "NCHS, NHANES 2003-2012, HCV RNA-positive adults who ever injected"}
  msm_hiv_ages: {label: Ages of the MSM-HIV group, table: ages.csv, column: msm_hiv, min: 0, basis: assumed, source: "PEARL modelling team, men on antiretroviral therapy in 2009"}
  age_tilt:
    label: Tilt of the age mix
    by: group
    value: {other: 0, pwid: 0, msm_hiv: 0}
    basis: assumed
    source: The paper prints no age mix
    note: Multiplies each age's weight by exp(tilt) for every ten years of age. Uninfected other adults are not tilted.

formulas:
  # Each group's mix of ages and payers. Everybody of Medicare age has Medicare, so the younger get what is left of
  # Medicare's share in Table A8, if anything is.
  tilt: exp(age_tilt * (age - 50) / 10)
  infected_ages: share(tilt * case(group == other, other_infected_ages, group == pwid, pwid_ages, msm_hiv_ages), age)
  ages:
    uninfected: if(group == other, share(other_uninfected_ages, age), infected_ages)
    infected: infected_ages
  payer_share: share(insured, payer)
  aged_share: sum(ages * (age >= medicare_age), age)
  younger_payers: share(if(payer == medicare, max(0, payer_share - aged_share), payer_share), payer)
  mix: ages * if(age >= medicare_age, payer == medicare, younger_payers)

  base_mortality: life_table * group_mortality
  acute_mortality: "base_mortality * genotype_mortality * stage_mortality[stage: F0]"
  chronic_mortality: genotype_mortality * if(stage <= F4, base_mortality * stage_mortality, liver_mortality)
  mortality:
    uninfected: base_mortality
    acute: acute_mortality
    chronic: chronic_mortality
    cured: if(stage <= F4, base_mortality * cured_mortality_ratio, liver_mortality)
    transplant: transplant_mortality
    post_transplant: base_mortality * post_transplant_mortality_ratio

  treated_share: diagnosed_share * (year >= first_treatment_year and stage >= treat_from and stage <= treat_to)
  price: first_year_price * price_factor * if(year > first_treatment_year, later_price_share, 1)

  # Equation 1, on the counts at the start of the year
  infection_pressure: >-
    transmission_factor * transmission
    * count(infected, by: [group, genotype], at: cycle_start) / count(alive, by: group, at: cycle_start)

start:
  uninfected: uninfected_at_start * mix
  acute: acute_at_start * mix
  untreated: chronic_at_start * mix

steps:
  deaths:
    # The ratios can carry a probability past 1 at high ages, where the paper's formula needs this cap.
    - {from: alive, to: dead, probability: "if(age == 100, 1, min(1, mortality))", earns: {deaths: 1}}
  treatment:
    - {label: cure that heals the liver, from: untreated, to: uninfected, where: stage <= F2, probability: treated_share * cure_rate, earns: &course {treatment_cost: price, treated: 1}}
    - {label: cure, from: untreated, to: cured, where: stage >= F3, probability: treated_share * cure_rate, earns: *course}
    - {label: failure, from: untreated, to: failed, probability: treated_share * (1 - cure_rate), earns: *course}
  progression:
    - {label: clearance, from: acute, to: uninfected, probability: clearance}
    - {label: chronic infection, from: acute, to: untreated, set: {stage: F0}, probability: rest}
    - {label: fibrosis, from: chronic, where: stage <= F3, set: {stage: stage + 1}, probability: fibrosis_progression}
    - {label: decompensation, from: chronic, where: stage == F4, set: {stage: DC}, probability: decompensation}
    - {label: cancer, from: chronic, where: "stage in [F3, F4, DC]", set: {stage: HCC}, probability: cancer}
    - {label: progression after cure, from: cured, where: stage <= F4, set: {stage: stage + 1}, probability: cured_progression}
    - {label: cancer after cure, from: cured, where: stage <= DC, set: {stage: HCC}, probability: cured_cancer}
    - {label: transplant, from: cured, to: transplant, where: stage >= DC, probability: transplantation}
    - {label: recovery, from: transplant, to: post_transplant}
  infection:
    - {label: infection, from: [uninfected, post_transplant], to: acute, probability: infection_pressure, earns: {new_infections: 1}}
    - {label: reinfection, from: cured, to: untreated, probability: infection_pressure, earns: {new_infections: 1}}
  birthday:
    - {label: ageing, from: alive, set: {age: age + 1}}
  medicare:
    - {label: entry to Medicare, from: alive, where: payer != medicare and age >= medicare_age, set: {payer: medicare}}
  entry:
    - label: entrants who keep the group at its size
      to: uninfected
      where: group != other
      number: "mix * (count(alive, by: group, at: model_start) - count(alive, by: group))"

measures:
  medical_cost:
    label: Medical cost
    kind: cost
    per_year:
      uninfected: uninfected_cost
      acute: "untreated_cost[stage: F0]"
      untreated: untreated_cost
      failed: treated_cost
      cured: treated_cost
      transplant: transplant_cost
      post_transplant: post_transplant_cost
  treatment_cost: {label: Treatment cost, kind: cost}
  qalys:
    label: QALYs
    unit: QALYs
    kind: health
    per_year:
      uninfected: uninfected_utility
      acute: "stage_utility[stage: F0]"
      chronic: stage_utility
      cured: stage_utility
      transplant: transplant_utility
      post_transplant: post_transplant_utility
  life_years: {label: Life-years, unit: years, kind: health, per_year: 1}
  infected_years: {label: Years lived with infection, unit: years, kind: health, better: lower, per_year: {infected: 1}}
  treated: {label: People treated, unit: people, kind: count}
  new_infections: {label: New infections, unit: people, kind: count, better: lower}
  deaths: {label: Deaths, unit: people, kind: count, better: lower}
