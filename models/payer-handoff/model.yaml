extends: ../payer-spillover/model.yaml
title: "Hand-off payments: when one plan cures and others save"
description: >
  One private plan widens hepatitis C coverage alone, and its members move on. What does it lose, who collects the
  savings, and what payment for each cured member who leaves would make it whole?
source: >
  Moreno et al., Am J Manag Care 2016;22:SP236, whose Discussion proposes hand-off payments and does not model them.

dimensions:
  payer: [plan, private, medicare, medicaid, uninsured]    # private: all the other private insurers
  credit: {levels: [none, plan], default: none}            # who is paid if this person leaves cured

states:
  untreated: {label: "Chronic, untreated", by: [genotype, stage, credit]}
  uninfected: {label: Uninfected, by: [credit]}
  cured: {label: "Cured, with liver damage", by: {stage: [F3, F4, DC, HCC], credit: [none, plan]}}
  transplant: {label: Year of transplant, by: [credit]}
  post_transplant: {label: After transplant, by: [credit]}
groups:
  free_of_virus: [uninfected, cured, transplant, post_transplant]

parameters:
  treat_from:
    label: Earliest stage treated
    by: payer
    one_of: stage
    or: [never]
    value: {plan: F3, private: F3, medicare: F3, medicaid: F3, uninsured: never}
    lever: true
    basis: printed
    source: Treatment Scenarios
  market_share:
    {label: The plan's share of the privately insured, value: 10%, unit: share, min: 0, max: 1, lever: true,
     basis: assumed, source: A large national insurer}
  turnover:
    label: Members who leave for another private insurer
    value: 12.5%
    unit: share a year
    min: 0
    max: 1
    lever: true
    basis: assumed
    source: A stay of eight years; the paper says under ten on average
    uncertainty: "beta(sd: 0.025)"
    note: As many join as leave, so the rest of the market must be able to supply them. The range is assumed.
  handoff_payment:
    {label: Payment for each cured member who leaves, value: 0, unit: $, min: 0, lever: true, basis: assumed,
     source: The paper names no amount}
  payments_agreed:
    label: The payment is made
    value: true
    basis: assumed
    source: The paper's proposal
    note: Set it false in the baseline of a study whose grid or threshold varies the payment.

formulas:
  market_split: case(payer == plan, market_share, payer == private, 1 - market_share, 1)
  payer_share: "market_split * share(insured, payer)[payer: if(payer == plan, private, payer)]"
  cured_by_plan: credit == plan and state != untreated
  payment: payments_agreed * handoff_payment

steps:
  credit_for_cures:    # the mark goes with those whom the treatment step then cures
    before: treatment
    flows:
      - {from: untreated, where: payer == plan, set: {credit: plan}}
  handoff_to_medicare:
    before: medicare
    flows:
      - from: free_of_virus
        where: payer == plan and credit == plan and age >= medicare_age
        set: {payer: medicare, credit: none}
        earns: {cured_leavers: 1}
        transfers: {handoff_cost: payment}
  switching:    # whatever their health; a cure is paid for once, even if the member comes back
    after: medicare
    flows:
      - label: leaving the plan
        from: [free_of_virus, untreated]
        where: payer == plan
        set: {payer: private, credit: none}
        probability: turnover
        earns: {cured_leavers: cured_by_plan}
        transfers: {handoff_cost: payment * cured_by_plan}
      - {label: leaving the plan infected, from: [acute, failed], where: payer == plan, set: {payer: private}, probability: turnover}
      - label: joining the plan
        from: alive
        where: payer == private
        set: {payer: plan}
        probability: turnover * market_share / (1 - market_share)

measures:
  handoff_cost: {label: "Hand-off payments, made less received", kind: cost}
  cured_leavers: {label: Members who leave the plan cured by it, unit: people, kind: count}
  break_even_payment:    # the least that makes the plan whole, and the most that leaves a receiver no worse off
    label: Payment at which this payer breaks even
    unit: $
    formula: >
      if(abs(handoff_cost) > 0.01, handoff_payment * (baseline(total_cost) - total_cost + handoff_cost) / handoff_cost, 0 / 0)
