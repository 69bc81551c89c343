title: "State policy: screening, treatment and price, 2018-2030"
description: >
  For a US state, or all of them together, how do screening, treatment rates, fibrosis restrictions and the drug's price
  change the burden of hepatitis C and the spending on it, and how near do they come to the WHO's targets for 2030?
source: >
  Hep C State Policy Simulator, Model Structure and Parameter Estimates in Brief, which rests on HEP-SIM (Chhatwal J, et
  al. Hepatology 2016;64:1442-1450).

cycle: 1 year
start_year: 2018
duration: 13 years
counting: {after: treatment}
report: {horizons: [13], discount: 0}

dimensions:
  us_state: [AL, AK, AZ, AR, CA, CO, CT, DC, DE, FL, GA, HI, ID, IL, IN, IA, KS, KY, LA, ME, MD, MA, MI, MN, MS, MO,
             MT, NE, NV, NH, NJ, NM, NY, NC, ND, OH, OK, OR, PA, RI, SC, SD, TN, TX, UT, VT, VA, WA, WV, WI, WY]
  payer: [medicaid, medicare, private, uninsured, incarcerated]    # nobody changes, even at 65
  age: {from: 18, to: 100}                                         # 100 is 100 or more
  stage: [F0, F1, F2, F3, F4]
  virus: [present, cleared]
  genotype: [G1, G2, G3, G4_6]
  programme: [risk-based, birth-cohort, universal]
strata: [us_state, payer, age]

states:
  newly_infected: {label: Infected this year}
  undiagnosed: {by: [stage]}
  diagnosed: {by: [stage]}
  cured: {by: [stage]}
  decompensated: {label: Decompensated cirrhosis, by: [virus], tunnel: 2}
  cancer: {label: Liver cancer, by: [virus]}
  transplant: {label: Liver transplant, by: [virus], tunnel: 2}
  liver_death: {label: Died of liver disease, absorbing: true}
  other_death: {label: Died of other causes, absorbing: true}
  revised_away: {label: Removed by a lower prevalence, absorbing: true}
groups:
  advanced: [decompensated, cancer, transplant]
  known: [diagnosed, cured, decompensated, cancer, transplant]

parameters:
  # The simulator's levers. 2018 runs on the values further down; these apply from 2019.
  jurisdiction:
    {label: "State, or US for all 51", value: US, one_of: us_state, or: [US], lever: true, basis: printed, source: Table A.1}
  prevalence_factor:
    {label: Multiple of the state's default prevalence, value: 1, unit: ratio, min: 0.5, max: 3, lever: true,
     basis: printed, source: "Table A.1, note a", uncertainty: "triangular(min: 0.8, mode: 1, max: 1.2)",
     note: The range for draws is assumed.}
  screening:
    {label: Screening strategy, value: birth-cohort, one_of: programme, lever: true, basis: assumed,
     source: The recommendation in force in 2018}
  universal_rate:
    {label: Universal screening rate, value: 9%, unit: share a year, min: 0, max: 1, lever: true, basis: printed,
     source: Table 1}
  treatment_rate:
    label: Treatment rate among the diagnosed and eligible
    by: payer
    value: {medicaid: 50%, medicare: 50%, private: 50%, uninsured: 10%, incarcerated: 3%}
    unit: share a year
    min: 0
    max: 1
    lever: true
    basis: printed
    source: Table 1
    note: The prisons' 3% is assumed. The simulator has a value for each state, which it does not print.
  treat_from:
    label: Earliest stage treated
    by: payer
    one_of: stage
    or: [never]
    value: {medicaid: F2, medicare: F0, private: F0, uninsured: F2, incarcerated: F3}
    lever: true
    basis: printed
    source: Table 1
    note: F0 is no restriction. Medicaid's F2, the middle option, is assumed in place of unprinted values for each state.
  drug_price:
    label: Price of a course
    by: payer
    value: {medicaid: 20000, medicare: 20000, private: 20000, uninsured: 20000, incarcerated: 20000}
    unit: $
    min: 0
    drawn_together: true
    lever: true
    basis: printed
    source: Table 1
    note: The source says that prices vary by payer, and prints one default for them all.

  # Policy in 2018
  screening_2018:
    {label: Screening strategy in 2018, value: birth-cohort, one_of: programme, basis: assumed, source: As screening}
  treatment_rate_2018:
    {label: Treatment rate in 2018, by: payer,
     value: {medicaid: 50%, medicare: 50%, private: 50%, uninsured: 10%, incarcerated: 3%},
     unit: share a year, min: 0, max: 1, basis: printed, source: Table 1, note: The prisons' 3% is assumed.}
  treat_from_2018:
    {label: Earliest stage treated in 2018, by: payer, one_of: stage, or: [never],
     value: {medicaid: F2, medicare: F0, private: F0, uninsured: F2, incarcerated: F3},
     basis: printed, source: Table 1, note: Medicaid's F2 is assumed.}
  drug_price_2018: {label: Price of a course in 2018, value: 20000, unit: $, min: 0, basis: printed, source: Table 1}

  # Who is infected on 1 January 2018
  prevalence:
    label: Viremic adults
    table: prevalence.csv
    unit: people
    min: 0
    basis: printed
    source: Table A.1, from Rosenberg et al., JAMA Network Open 2018
    note: These are for 2015. They stand for 2018, as the treatment of the years between is not given.
  payer_percent:
    label: Viremic adults by insurance or incarceration
    table: subpopulations.csv
    across: payer
    unit: percent
    min: 0
    basis: corrected
    source: Table A.1
    note: Seventeen rows sum to 99 or 101, so each row is divided by its sum.
  age_weight:
    label: Age mix of the infected, about 2008
    table: ages.csv
    column: infected_weight
    unit: weight
    min: 0
    basis: assumed
    source: >
      National Center for Health Statistics, NHANES 2003-2012: RNA-positive adults with no known injection history,
      spread evenly within age bands
  years_since_survey:
    {label: Years added to that age mix, value: 10, unit: years, min: 0, max: 11, whole: true, basis: assumed,
     source: "From the surveys' midpoint to 2018, which puts 74% of births in 1945-65"}
  stage_share:
    {label: Fibrosis stage mix, by: stage, value: {F0: 22.1%, F1: 22.1%, F2: 28.5%, F3: 11.2%, F4: 16.1%}, unit: share,
     min: 0, basis: printed, source: Table 1, note: F0 and F1 are printed as one share; the even split is assumed.}
  decompensated_share:
    {label: "Part of the F4 share that is decompensated, by year", by: cycles_in_state, value: {1: 3%, 2: 11%},
     default: 0, unit: share, min: 0, max: 1, basis: assumed, source: Near the ratio that the printed rates sustain}
  cancer_share:
    {label: Part of the F4 share with liver cancer, value: 4.5%, unit: share, min: 0, max: 1, basis: assumed,
     source: Near the ratio that the printed rates sustain}
  transplant_share:
    {label: Part of the F4 share in a transplant's first year, value: 0.5%, unit: share, min: 0, max: 1, basis: assumed,
     source: Near the ratio that the printed rates sustain}
  aware_if_insured:
    {label: Aware of infection if insured, by: age, value: {18-39: 18%, 40-49: 60%, 50-59: 55%, 60+: 35%}, unit: share,
     min: 0, max: 1, basis: printed, source: Table A.5}
  aware_if_uninsured:
    {label: Aware of infection if uninsured, by: age, value: {18-39: 6%, 40-49: 20%, 50-59: 16%, 60+: 6%}, unit: share,
     min: 0, max: 1, basis: printed, source: Table A.5, note: Assumed to hold for prisoners too.}

  # New infections
  acute_cases:
    label: Reported acute cases
    table: acute-cases.csv
    across: calendar_year
    unit: people a year
    min: 0
    basis: corrected
    source: Table A.4, projected from reports to the Centers for Disease Control and Prevention
    note: The rows of Delaware and the District of Columbia appear swapped in print, and are swapped back.
  chronic_share:
    {label: Acute cases that become chronic, value: 75%, unit: share, min: 0, max: 1, basis: assumed,
     source: Implied by the $357 of Table 1}
  underreporting:
    {label: Infections for each reported case, value: 1, unit: ratio, min: 0, basis: assumed,
     source: The simulator uses reported cases}
  new_case_age_weight:
    label: Age mix of new infections
    table: ages.csv
    column: injector_weight
    unit: weight
    min: 0
    basis: assumed
    source: >
      National Center for Health Statistics, NHANES 2003-2012: RNA-positive adults who ever injected drugs, spread evenly
      within age bands

  # Screening and cure
  risk_based_rate:
    {label: Risk-based testing rate, value: 3%, unit: share a year, min: 0, max: 1, basis: printed, source: Table 1,
     uncertainty: "beta(sd: 0.005)", note: The range is assumed.}
  birth_cohort_rate:
    {label: Screening rate of those born in 1945-65, value: 9%, unit: share a year, min: 0, max: 1, basis: printed,
     source: Table 1, uncertainty: "beta(sd: 0.015)", note: The range is assumed.}
  saturation:
    {label: Share diagnosed at which a programme stops, value: 90%, unit: share, min: 0, max: 1, basis: printed,
     source: "Interventions, screening strategy", note: That risk-based testing then takes over is assumed.}
  diagnosis_cost:
    {label: Cost of finding a case, by: programme, value: {risk-based: 357, birth-cohort: 2500, universal: 4400},
     unit: $, min: 0, basis: printed, source: Table 1}
  genotype_share:
    {label: Genotype mix, by: genotype, value: {G1: 75.7%, G2: 10.7%, G3: 11.9%, G4_6: 1.7%}, unit: share, min: 0,
     basis: printed, source: Table 1}
  svr:
    label: Sustained virologic response
    by: [stage, genotype]
    value:
      F0..F3: {G1: 0.95, G2: 0.99, G3: 0.95, G4_6: 0.99}
      F4: {G1: 0.9, G2: 0.99, G3: 0.9, G4_6: 0.99}
    unit: share
    min: 0
    max: 1
    basis: printed
    source: Table A.6, next-generation NS5A
    note: That everybody gets this regimen is assumed.

  # Progression and death
  fibrosis_risk:
    {label: Progression to the next fibrosis stage, by: stage, value: {F0: 0.117, F1: 0.085, F2: 0.120, F3: 0.116},
     partial: true, unit: probability a year, min: 0, max: 1, basis: printed, source: Table 1}
  decompensation_risk:
    {label: F4 to decompensation, value: 0.039, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1, uncertainty: "beta(cv: 10%)", note: The range is assumed.}
  cancer_risk:
    {label: F4 to liver cancer, value: 0.014, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1, uncertainty: "beta(cv: 10%)", note: The range is assumed.}
  decompensation_risk_cured:
    {label: Cured F4 to decompensation, value: 0.008, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1, uncertainty: "beta(cv: 20%)", note: The range is assumed.}
  cancer_risk_cured:
    {label: Cured F4 to liver cancer, value: 0.005, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1, uncertainty: "beta(cv: 20%)", note: The range is assumed.}
  cancer_risk_decompensated:
    {label: Decompensation to liver cancer, value: 0.068, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1}
  transplant_if_decompensated:
    {label: Decompensation to transplant, value: 0.023, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1}
  transplant_if_cancer:
    {label: Liver cancer to transplant, value: 0.040, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1}
  decompensated_mortality:
    {label: "Liver death when decompensated, by year", by: cycles_in_state, value: {0-1: 0.182, 2+: 0.112},
     unit: probability a year, min: 0, max: 1, basis: printed, source: Table 1}
  cancer_mortality:
    {label: Liver death with cancer, value: 0.427, unit: probability a year, min: 0, max: 1, basis: printed, source: Table 1}
  transplant_mortality:
    {label: "Liver death after transplant, by year", by: cycles_in_state, value: {0-1: 0.116, 2+: 0.044},
     unit: probability a year, min: 0, max: 1, basis: printed, source: Table 1}
  background_mortality:
    label: Death from other causes
    table: ages.csv
    column: death_probability
    unit: probability a year
    min: 0
    max: 1
    basis: assumed
    source: National Center for Health Statistics, US life table for 2010, the sexes weighted by survivors

  # Management, in 2018 dollars
  fibrosis_cost:
    {label: Managing diagnosed infection, by: stage, value: {F0..F2: 809, F3: 1661, F4: 2065}, unit: $ a year, min: 0,
     basis: printed, source: Table 1}
  decompensated_cost:
    {label: Managing decompensation, value: 21553, unit: $ a year, min: 0, basis: printed, source: Table 1,
     uncertainty: "gamma(sd: 2700)", note: The range is assumed.}
  cancer_cost:
    {label: Managing liver cancer, value: 39598, unit: $ a year, min: 0, basis: printed, source: Table 1,
     uncertainty: "gamma(sd: 5000)", note: The range is assumed.}
  transplant_cost:
    {label: "A transplant, by year", by: cycles_in_state, value: {0-1: 114505, 2+: 32010}, unit: $ a year, min: 0,
     basis: printed, source: Table 1}

formulas:
  chosen: jurisdiction == US or us_state == jurisdiction
  payer_mix: share(payer_percent, payer)
  age_mix: "share(if(age - years_since_survey >= 18, age_weight[age: age - years_since_survey], 0), age)"
  infected: chosen * prevalence * payer_mix * age_mix
  stage_mix: share(stage_share, stage)
  f4_or_worse: "infected * stage_mix[stage: F4]"
  advanced_share: >
    decompensated_share[cycles_in_state: 1] + decompensated_share[cycles_in_state: 2] + cancer_share + transplant_share
  compensated_mix: stage_mix * if(stage == F4, 1 - advanced_share, 1)
  aware: if(payer in [uninsured, incarcerated], aware_if_uninsured, aware_if_insured)

  levers_apply: calendar_year >= 2019
  added_prevalence: max(0, prevalence_factor - 1)
  strategy: if(levers_apply, screening, screening_2018)
  birth_year: calendar_year - age
  targeted: strategy == universal or (strategy == 'birth-cohort' and birth_year >= 1945 and birth_year <= 1965)
  saturated: >
    count(known, by: [us_state], where: targeted) >= saturation * count(alive, by: [us_state], where: targeted)
  in_programme: targeted and not saturated
  programme_rate: if(strategy == universal, universal_rate, birth_cohort_rate)

  treated_share: >
    if(levers_apply, treatment_rate * (stage >= treat_from), treatment_rate_2018 * (stage >= treat_from_2018))
  price: if(levers_apply, drug_price, drug_price_2018)
  cure_rate: sum(svr * share(genotype_share, genotype), genotype)

start:
  - {to: undiagnosed, number: infected * compensated_mix * (1 - aware)}
  - {to: diagnosed, number: infected * compensated_mix * aware}
  - {to: decompensated, set: {virus: present}, number: f4_or_worse * decompensated_share}
  - {to: cancer, set: {virus: present}, number: f4_or_worse * cancer_share}
  - {to: transplant, set: {virus: present}, number: f4_or_worse * transplant_share}

steps:
  prevalence_revision:    # scales what remains of the starting population, so that 2018 is the same in every scenario
    when: calendar_year == 2019 and prevalence_factor != 1
    flows:
      - {from: [undiagnosed, known], to: revised_away, probability: "max(0, 1 - prevalence_factor)"}
      - {to: undiagnosed, number: "added_prevalence * count(undiagnosed, by: [us_state, payer, age, stage])"}
      - {to: diagnosed, number: "added_prevalence * count(diagnosed, by: [us_state, payer, age, stage])"}
      - {to: cured, number: "added_prevalence * count(cured, by: [us_state, payer, age, stage])"}
      - {to: cancer, number: "added_prevalence * count(cancer, by: [us_state, payer, age, virus])"}
      - to: decompensated
        number: "added_prevalence * count(decompensated, by: [us_state, payer, age, virus, cycles_in_state])"
      - to: transplant
        number: "added_prevalence * count(transplant, by: [us_state, payer, age, virus, cycles_in_state])"
  chronic_infection:
    - {from: newly_infected, to: undiagnosed, set: {stage: F0}}
  case_finding:
    - from: undiagnosed
      to: diagnosed
      probability: if(in_programme, programme_rate, risk_based_rate)
      earns:
        diagnoses: 1
        screening_cost: "if(in_programme, diagnosis_cost[programme: strategy], diagnosis_cost[programme: 'risk-based'])"
  treatment:
    - {label: Cured, from: diagnosed, to: cured, probability: treated_share * cure_rate, earns: {treated: 1, drug_cost: price}}
    - {label: Not cured, from: diagnosed, probability: treated_share * (1 - cure_rate), earns: {treated: 1, drug_cost: price}}
  background_death:
    - {from: alive, to: other_death, probability: background_mortality, earns: {other_deaths: 1}}
  progression:
    - {from: [undiagnosed, diagnosed], where: stage <= F3, set: {stage: stage + 1}, probability: fibrosis_risk}
    - {from: [undiagnosed, diagnosed], where: stage == F4, to: decompensated, set: {virus: present},
       probability: decompensation_risk, earns: {new_decompensation: 1, diagnoses: state == undiagnosed}}
    - {from: [undiagnosed, diagnosed], where: stage == F4, to: cancer, set: {virus: present},
       probability: cancer_risk, earns: {new_cancer: 1, diagnoses: state == undiagnosed}}
    - {from: cured, where: stage == F4, to: decompensated, set: {virus: cleared},
       probability: decompensation_risk_cured, earns: {new_decompensation: 1}}
    - {from: cured, where: stage == F4, to: cancer, set: {virus: cleared},
       probability: cancer_risk_cured, earns: {new_cancer: 1}}
    - {from: decompensated, to: cancer, probability: cancer_risk_decompensated, earns: {new_cancer: 1}}
    - {from: decompensated, to: transplant, probability: transplant_if_decompensated, earns: {transplants: 1}}
    - {from: cancer, to: transplant, probability: transplant_if_cancer, earns: {transplants: 1}}
    - from: advanced
      to: liver_death
      probability: {decompensated: decompensated_mortality, cancer: cancer_mortality, transplant: transplant_mortality}
      earns: {liver_deaths: 1, liver_deaths_in_year: 1}
  infection:
    - to: newly_infected
      number: chosen * acute_cases * chronic_share * underreporting * payer_mix * share(new_case_age_weight, age)
      earns: {infections: 1}
  birthday:
    - {from: alive, set: {age: "min(age + 1, 100)"}}

measures:
  screening_cost: {label: Screening, kind: cost}
  drug_cost: {label: Drugs, kind: cost}
  management_cost:
    label: Disease management
    kind: cost
    per_year: {diagnosed: fibrosis_cost, decompensated: decompensated_cost, cancer: cancer_cost, transplant: transplant_cost}
  diagnoses: {label: Diagnoses, kind: count}
  treated: {label: Courses of treatment, kind: count}
  new_decompensation: {label: New decompensated cirrhosis, kind: count, better: lower}
  new_cancer: {label: New liver cancer, kind: count, better: lower}
  transplants: {label: Transplants, kind: count}
  liver_deaths: {label: Liver deaths, kind: count, better: lower}
  other_deaths: {label: Other deaths, kind: count}
  infections: {label: New chronic infections, kind: count, better: lower}

  # On 31 December
  viremic:
    {label: Viremic, kind: stock, better: lower, people: {newly_infected: 1, undiagnosed: 1, diagnosed: 1, advanced: virus == present}}
  unaware: {label: Viremic and undiagnosed, kind: stock, better: lower, people: {newly_infected: 1, undiagnosed: 1}}
  living_cured: {label: Cured and alive, kind: stock, people: {cured: 1, advanced: virus == cleared}}
  liver_deaths_in_year: {label: Liver deaths in the year, kind: stock, better: lower}
  infections_in_year: {label: New chronic infections in the year, kind: stock, better: lower, people: {newly_infected: 1}}

  # The WHO's targets for 2030, which the simulator does not report. The WHO counts from 2015; these count from 2018.
  who_diagnosed:
    {label: Share diagnosed or cured (WHO target 90%), formula: 1 - unaware / (viremic + living_cured), unit: share}
  who_treated:
    label: Share of those cured (WHO target 80%)
    formula: living_cured / (viremic + living_cured - unaware)
    unit: share
  who_mortality_change:
    label: Change in liver deaths from 2018 (WHO target -65%)
    better: lower
    formula: liver_deaths_in_year / (first_year(liver_deaths_in_year) * if(year > 1, prevalence_factor, 1)) - 1
    unit: share
  who_incidence_change:
    label: Change in new infections from 2018 (WHO target -80%)
    better: lower
    formula: infections_in_year / first_year(infections_in_year) - 1
    unit: share
  who_targets_met:
    label: WHO targets met, of four
    formula: >
      (who_diagnosed >= 90%) + (who_treated >= 80%) + (who_mortality_change <= -65%) + (who_incidence_change <= -80%)
    unit: targets
