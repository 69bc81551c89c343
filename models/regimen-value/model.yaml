title: "Regimen value: the cost-effectiveness of new antivirals"
description: >
  After one round of birth-cohort testing of US adults in 2012, what does each of four hepatitis C treatment strategies
  add in lifetime cost, QALYs and deaths averted, and which of them are on the efficiency frontier?
source: >
  Rein DB, Wittenborn JS, Smith BD, Liffmann DK, Ward JW. The cost-effectiveness, health benefits, and financial costs
  of new antiviral treatments for hepatitis C virus. Clinical Infectious Diseases, 2015.

cycle: 1 year
start_year: 2012
duration: 75 years    # until the youngest have lived through age 99
counting: start
report: {horizons: [75], discount: 3%, qaly_value: 50000}

dimensions:
  start_age: [25, 35, 43, 50, 55, 60, 65, 72, 80]
  start_stage: [F0, F1, F2, F3, F4]
  stage: [F0, F1, F2, F3, F4]
  sex: [female, male]
  injected: [never, ever]
  alcohol: [not_heavy, heavy]
  hiv: [negative, positive]
  infected_at: [under_40, from_40]
  genotype: [G1_4, G2, G3]
  course: [PR48, PRPI, PRS, SS, PR24_G2, SR12, PR24_G3, SR24]    # the eight blocks of Table 1A
strata: [start_stage, sex, injected, start_age]

states:
  undiagnosed: {by: [stage, alcohol, hiv, infected_at]}
  diagnosed: {label: Diagnosed and not cured, by: [stage, alcohol, hiv, infected_at]}
  on_treatment: {label: On treatment before the first year, by: [course, alcohol, hiv, infected_at]}
  cured: {label: Cured before cirrhosis}
  cured_cirrhosis: {label: Cured at F4}
  decompensated: {label: Decompensated cirrhosis}
  cancer: {label: Liver cancer}
  transplant: {label: Liver transplant, tunnel: 16}
  dead: {absorbing: true}
  aged_100: {label: Reached age 100, absorbing: true}
groups:
  chronic: [undiagnosed, diagnosed]
  advanced: [decompensated, cancer, transplant]

parameters:
  # Treatment
  strategy:
    {label: Treatment strategy, value: NT, one_of: [NT, PR, PRPI, PRS/SR, SS/SR], lever: true, basis: printed,
     source: "Methods, screening and treatment scenarios"}
  treat_everyone:
    {label: "Everybody is diagnosed and treated, with no testing cost", value: false, lever: true, basis: assumed,
     source: "The set-up of Figure 2's results by stage, which is not described"}
  course_given:
    label: Course given in each strategy
    by: [strategy, genotype]
    one_of: course
    or: [none]
    value:
      NT: {any: none}
      PR: {G1_4: PR48, G2: PR24_G2, G3: PR24_G3}
      PRPI: {G1_4: PRPI, G2: PR24_G2, G3: PR24_G3}
      PRS/SR: {G1_4: PRS, G2: SR12, G3: SR24}
      SS/SR: {G1_4: SS, G2: SR12, G3: SR24}
    basis: corrected
    source: Methods; Table 1A's scenario numbers for genotypes 2 and 3 contradict it
  price: {label: Price of a course, table: price.csv, unit: $, min: 0, lever: true, basis: printed, source: Table 1A}
  svr: {label: Sustained virologic response, table: svr.csv, unit: share, min: 0, max: 1, basis: printed, source: Table 1A}
  treatment_utility:
    {label: Share of the first year's QALY kept when treated, table: treatment-utility.csv, unit: share, min: 0, max: 1,
     basis: printed, source: Table 1A, note: "These allow for the course's length, so the text's 0.85 is unused."}
  uptake_with_interferon:
    {label: Diagnosed who take a course with interferon, value: 0.242, unit: share, min: 0, max: 1, lever: true,
     basis: printed, source: Methods; the tables round it, uncertainty: "beta(low: 0.229, high: 0.251)"}
  uptake_without_interferon:
    {label: Diagnosed who take a course without interferon, value: 0.719, unit: share, min: 0, max: 1, lever: true,
     basis: printed, source: Methods; the tables round it, uncertainty: "beta(low: 0.689, high: 0.747)"}

  # Testing
  adults:
    {label: US adults aged 20 and over, value: 229185985, unit: people, min: 0, basis: printed, source: Table 1B}
  birth_cohort_share:
    {label: Adults born in 1945-65, value: 0.36, unit: share, min: 0, max: 1, basis: assumed,
     source: A round value for 2012}
  reachable:
    {label: Reachable through the health system, value: 0.75, unit: share, min: 0, max: 1, lever: true, basis: printed,
     source: Table 1B}
  offered_outside_cohort:
    {label: Offered a test if not born in 1945-65, value: 0.185, unit: share, min: 0, max: 1, lever: true,
     basis: printed, source: Methods; Table 1B has 0.18}
  accept_test:
    {label: Accept a test, value: 0.91, unit: share, min: 0, max: 1, basis: printed, source: Methods}
  get_result:
    {label: Return for the result, value: 0.9, unit: share, min: 0, max: 1, basis: printed, source: Table 1B}
  clearance:
    {label: Antibody positives who have cleared the virus, value: 0.22, unit: share, min: 0, max: 1, basis: printed,
     source: Table 1B}

  # The chronically infected in 2012
  infected:
    {label: Chronically infected, value: 2900000, unit: people, min: 0, basis: printed, source: Results}
  start_age_share:
    label: Age mix
    by: start_age
    value: {25: 0.04, 35: 0.07, 43: 0.07, 50: 0.21, 55: 0.26, 60: 0.20, 65: 0.09, 72: 0.04, 80: 0.02}
    default: 0
    unit: share
    min: 0
    basis: assumed
    source: About three quarters born in 1945-65; the paper's prevalence tables are in a report that is not available
  start_stage_share:
    {label: Fibrosis stage mix, by: start_stage, value: {F0: 0.107, F1: 0.357, F2: 0.232, F3: 0.143, F4: 0.161},
     unit: share, min: 0, basis: printed, source: Table 1B}
  male_share:
    {label: Men, value: 0.64, unit: share, min: 0, max: 1, basis: assumed,
     source: A round value for the infected in the US}
  injected_share:
    {label: Ever injected drugs, value: 0.5, unit: share, min: 0, max: 1, basis: assumed,
     source: A round value for the infected in the US}
  black_share:
    {label: Black, value: 0.22, unit: share, min: 0, max: 1, basis: assumed,
     source: A round value for the infected in the US, note: It only weights the genotype mix.}
  heavy_alcohol_share:
    {label: Heavy alcohol use, value: 0.089, unit: share, min: 0, max: 1, basis: printed, source: Table 1B,
     uncertainty: "beta(low: 0.089, high: 0.090)"}
  hiv_share:
    {label: HIV positive, value: 0.0205, unit: share, min: 0, max: 1, basis: printed, source: Table 1B,
     uncertainty: "beta(low: 0.020, high: 0.021)"}
  infected_from_40_share:
    {label: Infected at 40 or older, value: 0, unit: share, min: 0, max: 1, basis: assumed,
     source: Most infection is in young adults}
  genotype_1_if_black:
    {label: Genotype 1 or 4 if black, value: 0.9, unit: share, min: 0, max: 1, basis: printed, source: Table 1B,
     uncertainty: "beta(low: 0.794, high: 0.970)"}
  genotype_1_otherwise:
    {label: Genotype 1 or 4 if not black, value: 0.7, unit: share, min: 0, max: 1, basis: printed, source: Table 1B,
     uncertainty: "beta(low: 0.628, high: 0.768)"}
  genotype_2_share:
    {label: "Genotype 2, of genotypes 2 and 3", value: 0.7, unit: share, min: 0, max: 1, basis: calibrated,
     source: "To the SS/SR ratio of cured to treated, 1,010,225 / 1,057,148"}

  # Progression and death
  fibrosis_speed:
    {label: Speed of fibrosis, table: fibrosis-speed.csv, unit: METAVIR units a year, min: 0, basis: printed,
     source: Table 1B}
  hiv_speed_ratio:
    {label: Multiple of that speed with HIV, value: 2, unit: ratio, min: 0, basis: printed, source: Table 1B}
  decompensation_risk:
    {label: F4 to decompensation, value: 0.039, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "beta(low: 0.035, high: 0.043)"}
  cancer_risk:
    {label: F4 to liver cancer, value: 0.025, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "beta(low: 0.022, high: 0.028)"}
  cured_cancer_ratio:
    {label: Relative risk of liver cancer after cure at F4, value: 0.24, unit: ratio, min: 0, basis: printed,
     source: Table 1B, uncertainty: "lognormal(low: 0.183, high: 0.315)"}
  transplant_risk:
    {label: Decompensation or liver cancer to transplant, value: 0.031, unit: probability a year, min: 0, max: 1,
     basis: printed, source: Table 1B, uncertainty: "beta(low: 0.029, high: 0.033)"}
  decompensated_mortality:
    {label: Liver death when decompensated, value: 0.135, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "beta(low: 0.122, high: 0.149)"}
  cancer_mortality:
    {label: Liver death with cancer, value: 0.409, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "beta(low: 0.368, high: 0.450)"}
  transplant_mortality_1:
    {label: Liver death in the year of a transplant, value: 0.14, unit: probability a year, min: 0, max: 1,
     basis: printed, source: Table 1B, uncertainty: "beta(low: 0.126, high: 0.154)"}
  transplant_mortality_2_4:
    {label: Liver death in years 2 to 4, value: 0.038, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "beta(low: 0.035, high: 0.042)"}
  transplant_mortality_5_15:
    {label: Liver death in years 5 to 15, value: 0.025, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "beta(low: 0.023, high: 0.027)"}
  transplant_mortality_16:
    {label: Liver death from year 16, value: 0.014, unit: probability a year, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "beta(low: 0.012, high: 0.015)"}
  life_table:
    label: Death from other causes
    table: life-table.csv
    by: [age]
    across: sex
    unit: probability a year
    min: 0
    max: 1
    basis: assumed
    source: National Center for Health Statistics, US life tables for 2010
    note: Stands in for the 2003 table that the paper cites.
  injector_mortality_ratio:
    {label: Multiple of it for those who ever injected, by: age, value: {20-39: 2.13, 40+: 1.42}, unit: ratio, min: 0,
     basis: printed, source: Table 1B}

  # Quality of life. Table 1B's labels overlap; which state takes which value is assumed.
  utility_at_20:
    {label: Background utility at age 20, value: 0.927, unit: utility, min: 0, max: 1, basis: assumed,
     source: A usual level for young adults; not printed}
  utility_decline:
    {label: Its fall with age, value: 0.0036, unit: utility a year, min: 0, max: 1, basis: calibrated,
     source: To Table 2's 15.656 QALYs for each adult}
  utility_cured:
    {label: "Cured: background utility kept", value: 0.93, unit: share, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "uniform(low: 0.91, high: 0.95)"}
  utility_f0:
    {label: "F0: background utility kept", value: 0.93, unit: share, min: 0, max: 1, basis: printed, source: Table 1B,
     uncertainty: "uniform(low: 0.91, high: 0.95)"}
  utility_f1:
    {label: "F1: background utility kept", value: 0.86, unit: share, min: 0, max: 1, basis: printed, source: Table 1B,
     uncertainty: "uniform(low: 0.83, high: 0.90)"}
  utility_f2_f3:
    {label: "F2 and F3: background utility kept", value: 0.83, unit: share, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "uniform(low: 0.79, high: 0.87)"}
  utility_f4:
    {label: "F4: background utility kept", value: 0.81, unit: share, min: 0, max: 1, basis: printed, source: Table 1B,
     uncertainty: "uniform(low: 0.77, high: 0.85)"}
  utility_decompensated:
    {label: "Decompensated: background utility kept", value: 0.7, unit: share, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "uniform(low: 0.63, high: 0.78)"}
  utility_cancer:
    {label: "Liver cancer: background utility kept", value: 0.67, unit: share, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "uniform(low: 0.60, high: 0.74)"}
  utility_transplant:
    {label: "After transplant: background utility kept", value: 0.78, unit: share, min: 0, max: 1, basis: printed,
     source: Table 1B, uncertainty: "uniform(low: 0.73, high: 0.83)"}

  # Costs
  antibody_test_cost:
    {label: Antibody test, value: 24.65, unit: $, min: 0, basis: printed, source: Table 1B; the text has $25.65,
     uncertainty: "lognormal(low: 19.09, high: 31.82)"}
  rna_test_cost:
    {label: RNA test, value: 58.88, unit: $, min: 0, basis: printed, source: Table 1B,
     uncertainty: "lognormal(low: 45.61, high: 76.01)"}
  workup_if_treated:
    {label: Work-up with treatment, value: 831.63, unit: $, min: 0, basis: printed, source: Table 1B,
     uncertainty: "lognormal(low: 644.18, high: 1073.63)"}
  workup_if_untreated:
    {label: Work-up without treatment, value: 869.19, unit: $, min: 0, basis: printed, source: Table 1B,
     uncertainty: "lognormal(low: 673.27, high: 1122.11)"}
  fibrosis_cost:
    {label: "Routine care once diagnosed, F0 to F3", value: 753, unit: $ a year, min: 0, basis: printed,
     source: Table 1B, uncertainty: "lognormal(low: 583.27, high: 972.11)"}
  cirrhosis_cost:
    {label: "Routine care once diagnosed, F4", value: 1433, unit: $ a year, min: 0, basis: printed, source: Table 1B,
     uncertainty: "lognormal(low: 1110.00, high: 1849.99)"}
  cured_cost:
    {label: Monitoring after cure, value: 224.88, unit: $ a year, min: 0, basis: printed, source: Table 1B,
     uncertainty: "lognormal(low: 174.19, high: 290.32)"}
  decompensated_cost:
    {label: Care of decompensation, value: 19317, unit: $ a year, min: 0, basis: printed, source: Table 1B,
     uncertainty: "lognormal(low: 11152.79, high: 33457.69)"}
  cancer_cost:
    {label: Care of liver cancer, value: 40663, unit: $ a year, min: 0, basis: printed, source: Table 1B,
     uncertainty: "lognormal(low: 23477.03, high: 70429.67)"}
  transplant_cost:
    {label: The year of a transplant, value: 190301, unit: $ a year, min: 0, basis: printed, source: Table 1B,
     uncertainty: "lognormal(low: 109871.44, high: 329607.67)"}
  after_transplant_cost:
    {label: Later years, value: 34369, unit: $ a year, min: 0, basis: printed, source: Table 1B,
     uncertainty: "lognormal(low: 19843.15, high: 59528.25)"}

formulas:
  age: start_age + time
  person_mix: >
    share(start_age_share, start_age) * share(start_stage_share, start_stage)
    * if(sex == male, male_share, 1 - male_share) * if(injected == ever, injected_share, 1 - injected_share)
  speed_mix: >
    if(alcohol == heavy, heavy_alcohol_share, 1 - heavy_alcohol_share) * if(hiv == positive, hiv_share, 1 - hiv_share)
    * if(infected_at == from_40, infected_from_40_share, 1 - infected_from_40_share)
  genotype_1_share: black_share * genotype_1_if_black + (1 - black_share) * genotype_1_otherwise
  genotype_mix: >
    if(genotype == G1_4, genotype_1_share, (1 - genotype_1_share) * if(genotype == G2, genotype_2_share, 1 - genotype_2_share))

  # The NT arm diagnoses the same people, who then have routine care, but pays for no test or work-up.
  treats: strategy != NT
  pays_for_tests: treats and not treat_everyone
  offered: if(start_age >= 47 and start_age <= 67, 1, offered_outside_cohort)
  antibody_tests: >
    adults * reachable * accept_test * (birth_cohort_share + (1 - birth_cohort_share) * offered_outside_cohort)
  course_mix: sum(genotype_mix * (course_given == course), genotype)
  uptake: case(treat_everyone, 1, course in [SS, SR12, SR24], uptake_without_interferon, uptake_with_interferon)

  # A speed is not a probability: everybody starts at their stage's lowest score, and moves up on passing the next.
  speed: fibrosis_speed * if(hiv == positive, hiv_speed_ratio, 1)
  moves_up: index(start_stage) + speed * (time + 1) >= index(stage) + 1
  other_mortality: life_table * if(injected == ever, injector_mortality_ratio, 1)
  transplant_mortality: >
    case(cycles_in_state <= 1, transplant_mortality_1, cycles_in_state <= 4, transplant_mortality_2_4,
         cycles_in_state <= 15, transplant_mortality_5_15, transplant_mortality_16)

  background_utility: utility_at_20 - utility_decline * (age - 20)
  stage_utility: case(stage == F0, utility_f0, stage == F1, utility_f1, stage <= F3, utility_f2_f3, utility_f4)
  lost_to_treatment: (1 - treatment_utility) * background_utility

start:
  - {to: undiagnosed, set: {stage: start_stage}, number: infected * person_mix * speed_mix, earns: {patients: 1}}

setup:
  testing:
    - from: undiagnosed
      to: diagnosed
      probability: if(treat_everyone, 1, reachable * offered * accept_test * get_result)
      earns:
        identified: 1
        # Every antibody positive has an RNA test, also those who have cleared the virus or never return.
        testing_cost: pays_for_tests * rna_test_cost / (1 - clearance) / get_result
  treatment:
    - from: diagnosed
      to: on_treatment
      probability: course_mix * uptake
      earns: {treated: 1, drug_cost: price, workup_cost: workup_if_treated}
    - {label: Not treated, from: diagnosed, probability: rest, earns: {workup_cost: treats * workup_if_untreated}}
  response:
    - {from: on_treatment, where: start_stage <= F3, to: cured, probability: svr,
       earns: {cures: 1, qalys: -lost_to_treatment * utility_cured}}
    - {from: on_treatment, where: start_stage == F4, to: cured_cirrhosis, probability: svr,
       earns: {cures: 1, qalys: -lost_to_treatment * utility_cured}}
    - {from: on_treatment, to: diagnosed, set: {stage: start_stage}, probability: rest,
       earns: {qalys: "-lost_to_treatment * stage_utility[stage: start_stage]"}}

steps:
  background_death:    # the paper counts every death in advanced disease as a hepatitis C death
    - {from: alive, to: dead, probability: other_mortality, earns: {hcv_deaths: "state in [advanced]"}}
  progression:
    - {from: chronic, where: stage <= F3, set: {stage: stage + 1}, probability: moves_up}
    - {from: chronic, where: stage == F4, to: decompensated, probability: decompensation_risk}
    - {from: chronic, where: stage == F4, to: cancer, probability: cancer_risk}
    - {from: cured_cirrhosis, to: cancer, probability: cancer_risk * cured_cancer_ratio}
    - {from: [decompensated, cancer], to: transplant, probability: transplant_risk}
    - from: advanced
      to: dead
      probability: {decompensated: decompensated_mortality, cancer: cancer_mortality, transplant: transplant_mortality}
      earns: {hcv_deaths: 1, liver_deaths: 1}
  old_age:
    - {from: alive, where: age >= 99, to: aged_100}

measures:
  testing_cost:
    {label: Testing, kind: cost, amount: (cycle == 1) * pays_for_tests * antibody_tests * antibody_test_cost}
  workup_cost: {label: Work-up, kind: cost}
  drug_cost: {label: Drugs, kind: cost}
  care_cost:
    label: Hepatitis C care
    kind: cost
    per_year:
      diagnosed: if(stage == F4, cirrhosis_cost, fibrosis_cost)
      cured: cured_cost
      cured_cirrhosis: cured_cost
      decompensated: decompensated_cost
      cancer: cancer_cost
      transplant: if(cycles_in_state <= 1, transplant_cost, after_transplant_cost)
  qalys:
    label: QALYs
    kind: health
    per_year:
      chronic: background_utility * stage_utility
      cured: background_utility * utility_cured
      cured_cirrhosis: background_utility * utility_cured
      decompensated: background_utility * utility_decompensated
      cancer: background_utility * utility_cancer
      transplant: background_utility * utility_transplant
  patients: {label: Chronically infected at the start, kind: count}
  identified: {label: Identified by testing, kind: count}
  treated: {label: Treated, kind: count}
  cures: {label: Cured, kind: count}
  hcv_deaths: {label: Deaths of any cause in advanced liver disease, kind: count, better: lower}
  liver_deaths: {label: Deaths from liver disease, kind: count, better: lower}
  cost_per_qaly:
    label: Cost for each QALY gained over the baseline
    formula: (total_cost - baseline(total_cost)) / (qalys - baseline(qalys))
    unit: $
