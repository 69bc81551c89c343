extends: ../state-policy/model.yaml
title: "State outlook: screening and coverage from 2027, and who pays"
description: >
  For a US state today, which mix of hepatitis C screening and coverage averts most deaths for the money, what does it
  cost the state, and who else saves? It carries state-policy from 2018 to 2027 at observed uptake, and reports 30 years.
source: >
  The Hep C State Policy Simulator, as read in state-policy. Quality of life is from Rein DB, et al. Clin Infect Dis
  2015;61:157-168.

duration: 39 years
run_in: 9 years    # to start in another year, change this and policy_year together
report: {horizons: [5, 10, 25], discount: 3%, qaly_value: 100000}

drop:
  parameters: [screening_2018, treatment_rate_2018, treat_from_2018, drug_price_2018]
  measures: [who_mortality_change, who_incidence_change, who_targets_met]

parameters:
  policy_year:
    {label: First year of the policy, value: 2027, min: 2018, whole: true, basis: assumed,
     source: The first year after the run-in}

  # Policy from that year. The defaults carry on as before.
  screening:
    {label: Screening strategy, by: payer, one_of: programme,
     value: {medicaid: birth-cohort, medicare: birth-cohort, private: birth-cohort, uninsured: birth-cohort,
             incarcerated: birth-cohort},
     lever: true, basis: assumed, source: As in the run-in}
  universal_rate:
    {label: Universal screening rate, by: payer,
     value: {medicaid: 9%, medicare: 9%, private: 9%, uninsured: 9%, incarcerated: 9%},
     unit: share a year, min: 0, max: 1, lever: true, basis: printed, source: "The simulator, Table 1"}
  treatment_rate:
    label: Treatment rate among the diagnosed and eligible
    by: payer
    value: {medicaid: 17%, medicare: 17%, private: 17%, uninsured: 10%, incarcerated: 3%}
    unit: share a year
    min: 0
    max: 1
    lever: true
    basis: assumed
    source: As in the run-in

  # The run-in
  past_screening:
    {label: Screening strategy before the policy, one_of: programme, value: birth-cohort,
     basis: assumed, source: The recommendation in force in 2018}
  past_treatment_rate:
    label: Treatment rate before the policy
    by: payer
    value: {medicaid: 17%, medicare: 17%, private: 17%, uninsured: 10%, incarcerated: 3%}
    unit: share a year
    min: 0
    max: 1
    basis: calibrated
    source: The 17% was picked to be near the CDC's counts of people treated in 2018 and 2019
    note: The uninsured's 10% is the simulator's, and the prisons' 3% is assumed.
  past_treat_from:
    {label: Earliest stage treated before the policy, by: payer, one_of: stage, or: [never],
     value: {medicaid: F2, medicare: F0, private: F0, uninsured: F2, incarcerated: F3},
     basis: assumed, source: "The simulator's values for 2018, held until the policy starts"}
  underreporting:
    {label: Infections for each reported case, value: 13.9, unit: ratio, min: 0, basis: printed,
     source: "CDC, Viral Hepatitis Surveillance 2018, Figure 3.1"}

  # Changing payer
  medicare_age:
    {label: Age of entry to Medicare, value: 65, unit: years, min: 19, max: 100, whole: true, basis: assumed,
     source: The age of eligibility, note: Medicare also takes over from Medicaid where people have both.}
  release_rate:
    {label: Prisoners released, value: 33%, unit: share a year, min: 0, max: 0.6, basis: assumed,
     source: A stay of three years, uncertainty: "beta(sd: 0.05)", note: The range is assumed.}

  # Quality of life, as in regimen-value. Which state takes which of Table 1B's values is assumed.
  utility_at_20:
    {label: Background utility at age 20, value: 0.927, unit: utility, min: 0, max: 1, basis: assumed,
     source: A usual level for young adults}
  utility_decline:
    {label: Its fall with age, value: 0.0036, unit: utility a year, min: 0, max: 0.01, basis: calibrated,
     source: "In regimen-value, to Rein et al.'s QALYs for each adult"}
  stage_utility:
    {label: "Infected: background utility kept", by: stage, value: {F0: 0.93, F1: 0.86, F2..F3: 0.83, F4: 0.81},
     unit: share, min: 0, max: 1, basis: printed, source: "Rein et al., Table 1B"}
  cured_utility:
    {label: "Cured: background utility kept", value: 0.93, unit: share, min: 0, max: 1, basis: printed,
     source: "Rein et al., Table 1B", uncertainty: "uniform(low: 0.91, high: 0.95)"}
  decompensated_utility:
    {label: "Decompensated: background utility kept", value: 0.7, unit: share, min: 0, max: 1, basis: printed,
     source: "Rein et al., Table 1B", uncertainty: "uniform(low: 0.63, high: 0.78)"}
  cancer_utility:
    {label: "Liver cancer: background utility kept", value: 0.67, unit: share, min: 0, max: 1, basis: printed,
     source: "Rein et al., Table 1B", uncertainty: "uniform(low: 0.60, high: 0.74)"}
  transplant_utility:
    {label: "After transplant: background utility kept", value: 0.78, unit: share, min: 0, max: 1, basis: printed,
     source: "Rein et al., Table 1B", uncertainty: "uniform(low: 0.73, high: 0.83)"}

formulas:
  levers_apply: calendar_year >= policy_year
  strategy: if(levers_apply, screening, past_screening)
  saturated: >
    count(known, by: [us_state, payer], where: targeted)
    >= saturation * count(alive, by: [us_state, payer], where: targeted)
  treated_share: >
    if(levers_apply, treatment_rate * (stage >= treat_from), past_treatment_rate * (stage >= past_treat_from))
  price: drug_price

  # The old all have Medicare. The young make up the rest of each state's printed mix.
  old_share: sum(age_mix * (age >= medicare_age), age)
  young_mix: "share(max(0, payer_mix - (payer == medicare) * old_share), payer)"
  payer_at_age: if(age >= medicare_age, payer == medicare, young_mix)
  infected: chosen * prevalence * payer_at_age * age_mix

  # Prisoners come from Medicaid and the uninsured, and go back to them, at rates that hold each share steady.
  outside_prison: "young_mix[payer: medicaid] + young_mix[payer: uninsured]"
  to_medicaid: "young_mix[payer: medicaid] / outside_prison"
  admission_rate: "release_rate * young_mix[payer: incarcerated] / outside_prison"

  background_utility: utility_at_20 - utility_decline * (age - 20)

steps:
  infection:    # the projected cases end in 2030, and stay at that level
    - to: newly_infected
      number: >
        chosen * acute_cases[calendar_year: min(calendar_year, 2030)] * chronic_share * underreporting * payer_at_age
        * share(new_case_age_weight, age)
      earns: {infections: 1}
  prison:
    - {label: Released to Medicaid, from: alive, where: payer == incarcerated, set: {payer: medicaid},
       probability: release_rate * to_medicaid}
    - {label: Released uninsured, from: alive, where: payer == incarcerated, set: {payer: uninsured},
       probability: release_rate * (1 - to_medicaid)}
    - {label: Imprisoned, from: alive, where: "payer in [medicaid, uninsured] and age < medicare_age",
       set: {payer: incarcerated}, probability: admission_rate}
  medicare:    # prisoners join on release
    - {from: alive, where: "age >= medicare_age and payer in [medicaid, private, uninsured]", set: {payer: medicare}}

measures:
  qalys:
    label: QALYs
    kind: health
    per_year:
      newly_infected: "background_utility * stage_utility[stage: F0]"
      undiagnosed: background_utility * stage_utility
      diagnosed: background_utility * stage_utility
      cured: background_utility * cured_utility
      decompensated: background_utility * decompensated_utility
      cancer: background_utility * cancer_utility
      transplant: background_utility * transplant_utility
