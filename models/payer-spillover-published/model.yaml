# The printed inputs are payer-spillover's. This file holds the four ways in which the structure differs. All four were
# selected against the paper's results: see docs/models/payer-spillover-published.md.
extends: ../payer-spillover/model.yaml
title: Who pays for a hepatitis C cure, and who saves (as published)
description: >-
  When private insurers cover hepatitis C treatment at earlier fibrosis stages, what happens to their own costs, to
  Medicare's, and to society's health? This reading comes nearest to the paper's tables, against which its structure
  was selected. US adults in three risk groups, over 25 years, in 2015 dollars.

states:
  in_treatment: {label: In treatment, by: [genotype, stage]}
groups:
  chronic: [untreated, in_treatment, failed]
  infected: [acute, untreated, in_treatment, failed]

parameters:
  entrants:
    label: Entrants to the two high-risk groups
    value: steady
    one_of: [steady, refill]
    basis: assumed
    source: eAppendix 1.2 says only that entry and exit keep each group's size constant
    note: >-
      steady brings in as many each year as died in year 1, and was selected on the paper's results. refill brings each
      group back to its starting size, so that every life saved there displaces an entrant.
  other_uninfected_ages:
    label: Ages of uninfected other adults
    table: &census census-2010.csv
    min: 0
    basis: assumed
    source: &selected US Census Bureau, residents on 1 April 2010; selected on Table 2
  other_infected_ages: {label: Ages of infected other adults, table: *census, min: 0, basis: assumed, source: *selected}
  pwid_ages: {label: Ages of people who inject drugs, table: *census, min: 0, basis: assumed, source: *selected}
  msm_hiv_ages: {label: Ages of the MSM-HIV group, table: *census, min: 0, basis: assumed, source: *selected}

formulas:
  # Each payer starts with exactly its share in Table A8: Medicare's at every age, the others' below Medicare's age.
  younger_payers: payer_share / (1 - aged_share)
  mix: ages * case(payer == medicare, payer_share, age < medicare_age, younger_payers, 0)

  # The first courses are taken, at the full price, in the year after the first people start.
  price: first_year_price * price_factor * if(year > first_treatment_year + 1, later_price_share, 1)
  progressing: >-
    if(stage <= F3, fibrosis_progression, 0) + if(stage == F4, decompensation, 0) + if(stage in [F3, F4, DC], cancer, 0)

  first_year_deaths: >-
    sum(if(age == 100, 1, min(1, base_mortality)) * count(uninfected, by: [group, age], at: model_start), age)
    + sum(if(age == 100, 1, min(1, acute_mortality))
          * count(acute, by: [group, age, genotype], at: model_start), age, genotype)
    + sum(if(age == 100, 1, min(1, chronic_mortality))
          * count(untreated, by: [group, age, genotype, stage], at: model_start), age, genotype, stage)
  entering: >-
    if(entrants == steady, first_year_deaths, count(alive, by: group, at: model_start) - count(alive, by: group))
  infected_at_start: "count(infected, by: group, at: model_start)"
  entrant_prevalence: >-
    if(entrants == steady,
       count(infected, by: group, at: cycle_start) / count(alive, by: group, at: cycle_start),
       infected_at_start / count(alive, by: group, at: model_start))
  # Infected entrants are spread as the group's column in Table A7 is.
  entrants_per_case: if(infected_at_start > 0, entering * entrant_prevalence / infected_at_start, 0)

steps:
  # People turn 65 before they start treatment, so the payer that covers a course is the one that pays for it.
  birthday:
    after: deaths
    flows:
      - {label: ageing, from: alive, set: {age: age + 1}}
  medicare:
    after: birthday
    flows:
      - {label: entry to Medicare, from: alive, where: payer != medicare and age >= medicare_age, set: {payer: medicare}}
  treatment:
    - {label: cure that heals the liver, from: in_treatment, to: uninfected, where: stage <= F2, probability: cure_rate}
    - {label: cure, from: in_treatment, to: cured, where: stage >= F3, probability: cure_rate}
    - {label: failure, from: in_treatment, to: failed, probability: rest}
  progression:    # starting treatment competes with progression, and takes from those who would have stayed
    - {label: start of treatment, from: untreated, to: in_treatment, probability: "min(treated_share, 1 - progressing)"}
    - {label: clearance, from: acute, to: uninfected, probability: clearance}
    - {label: chronic infection, from: acute, to: untreated, set: {stage: F0}, probability: rest}
    - {label: fibrosis, from: [untreated, failed], where: stage <= F3, set: {stage: stage + 1}, probability: fibrosis_progression}
    - {label: decompensation, from: [untreated, failed], where: stage == F4, set: {stage: DC}, probability: decompensation}
    - {label: cancer, from: [untreated, failed], where: "stage in [F3, F4, DC]", set: {stage: HCC}, probability: cancer}
    - {label: progression after cure, from: cured, where: stage <= F4, set: {stage: stage + 1}, probability: cured_progression}
    - {label: cancer after cure, from: cured, where: stage <= DC, set: {stage: HCC}, probability: cured_cancer}
    - {label: transplant, from: cured, to: transplant, where: stage >= DC, probability: transplantation}
    - {label: recovery, from: transplant, to: post_transplant}
  entry:
    - {label: uninfected entrants, to: uninfected, where: group != other, number: mix * entering * (1 - entrant_prevalence)}
    - {label: entrants with acute infection, to: acute, where: group != other, number: mix * entrants_per_case * acute_at_start}
    - {label: entrants with chronic infection, to: untreated, where: group != other, number: mix * entrants_per_case * chronic_at_start}

measures:
  medical_cost:
    label: Medical cost
    kind: cost
    per_year:
      uninfected: uninfected_cost
      acute: "untreated_cost[stage: F0]"
      untreated: untreated_cost
      in_treatment: untreated_cost
      failed: treated_cost
      cured: treated_cost
      transplant: transplant_cost
      post_transplant: post_transplant_cost
  treatment_cost: {label: Treatment cost, kind: cost, per_year: {in_treatment: price}}
  treated: {label: People treated, unit: people, kind: count, per_year: {in_treatment: 1}, counting: start}
