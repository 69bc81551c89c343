title: "Gene therapy: four ways to pay for a $2 million cure"
description: >
  One plan covers a one-time cure, and its members move on to other insurers, who collect the savings. How does it fare
  under a lump sum, an annuity that stops on relapse, a refund, and a risk pool?
source: A teaching model. Every input is made up.

cycle: 1 year
duration: 20 years
counting: {after: treatment}
report: {horizons: [1, 5, 20], discount: 3%, qaly_value: 100000}

dimensions:
  payer: [plan, others]
  treated_by: [plan, others]
strata: [payer]

states:
  ill: {label: Ill}
  responding: {label: Treated and well, by: [treated_by], tunnel: 10}
  relapsed: {label: Relapsed}
  dead: {label: Dead, absorbing: true}

parameters:
  covers:
    {label: Covers the therapy, by: payer, value: {plan: false, others: false}, lever: true, basis: assumed, source: Made up}
  deal:
    {label: How it is paid for, value: lump_sum, one_of: [lump_sum, annuity, refund, pool], lever: true, basis: assumed,
     source: Made up}
  price: {label: Price, value: 2e6, unit: $, min: 0, lever: true, basis: assumed, source: Made up}
  term:
    {label: Years of instalments or of the guarantee, value: 5, unit: years, min: 1, max: 10, whole: true, lever: true,
     basis: assumed, source: Made up}
  refund_share:
    {label: Share of the price refunded on relapse, value: 80%, unit: share, min: 0, max: 1, basis: assumed, source: Made up}
  retention:
    {label: Part of each claim that is not pooled, value: 500000, unit: $, min: 0, basis: assumed, source: Made up}
  patients: {label: Patients, value: 100, unit: people, min: 0, basis: assumed, source: Made up}
  plan_share: {label: The plan's share of the market, value: 20%, unit: share, min: 0, max: 1, basis: assumed, source: Made up}
  turnover:
    {label: Members who choose an insurer afresh, value: 20%, unit: share a year, min: 0, max: 1, basis: assumed,
     source: Made up}
  uptake: {label: Covered patients treated, value: 50%, unit: share a year, min: 0, max: 1, basis: assumed, source: Made up}
  relapse_risk:
    {label: Relapse, value: 5%, unit: probability a year, min: 0, max: 1, basis: assumed, source: Made up,
     uncertainty: "beta(sd: 0.025)"}
  death_risk:
    {label: Death while ill, value: 3%, unit: probability a year, min: 0, max: 1, basis: assumed, source: Made up}
  death_risk_well:
    {label: Death while well, value: 1%, unit: probability a year, min: 0, max: 1, basis: assumed, source: Made up}
  usual_care:
    {label: Usual care, value: 300000, unit: $ a year, min: 0, basis: assumed, source: Made up, uncertainty: "gamma(cv: 15%)"}
  care_well: {label: Care while well, value: 10000, unit: $ a year, min: 0, basis: assumed, source: Made up}
  utility: {label: Utility while ill, value: 0.6, unit: utility, max: 1, basis: assumed, source: Made up}
  utility_well: {label: Utility while well, value: 0.85, unit: utility, max: 1, basis: assumed, source: Made up}

formulas:
  market: if(payer == plan, plan_share, 1 - plan_share)
  in_term: cycles_in_state < term
  pooled: (deal == pool) * max(0, price - retention)

start:
  - {to: ill, number: patients * market}

steps:
  treatment:
    - from: ill
      to: responding
      set: {treated_by: payer}
      probability: covers * uptake
      earns: {treated: 1, upfront_cost: (deal != annuity) * price - pooled}
  outcomes:
    - {from: responding, to: relapsed, probability: relapse_risk,
       earns: {refunds: -(deal == refund) * in_term * refund_share * price}}
    - {from: responding, to: dead, probability: death_risk_well}
    - {from: [ill, relapsed], to: dead, probability: death_risk}
  switching:
    - {label: Changing insurer, from: alive, set: {payer: "if(payer == plan, others, plan)"},
       probability: turnover * (1 - market)}

measures:
  upfront_cost: {label: Paid at treatment, kind: cost}
  instalments:
    label: Instalments
    kind: cost
    per_year: {responding: (deal == annuity) * in_term * price / term}
    paid_by: treated_by    # whichever insurer the member has now
  refunds: {label: Refunds, kind: cost, paid_by: treated_by}
  pool_cost:
    label: Contributions to the pool
    kind: cost
    amount: "market * pooled * count(responding, where: cycles_in_state == 0)"
    counting: {after: treatment}
  care_cost: {label: Care, kind: cost, per_year: {ill: usual_care, responding: care_well, relapsed: usual_care}}
  qalys: {label: QALYs, kind: health, per_year: {ill: utility, responding: utility_well, relapsed: utility}}
  treated: {label: People treated, kind: count}
