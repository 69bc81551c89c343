name: 51 jurisdictions with 200 policies each, under three shared limits
model: state-policy
grid:
  jurisdiction: [AL, AK, AZ, AR, CA, CO, CT, DC, DE, FL, GA, HI, ID, IL, IN, IA, KS, KY, LA, ME, MD, MA, MI, MN, MS, MO,
                 MT, NE, NV, NH, NJ, NM, NY, NC, ND, OH, OK, OR, PA, RI, SC, SD, TN, TX, UT, VT, VA, WA, WV, WI, WY]
scenarios:
  Today: {}
  Universal screening: {screening: universal}
levers:
  universal_rate: [9%, 15%, 20%, 25%, 30%]
  treat_from.medicaid: [F0, F2]
  treatment_rate.medicaid: [50%, 60%, 70%, 80%]
  treatment_rate.incarcerated: [3%, 20%, 40%, 60%, 80%]
best:
  minimise: liver_deaths
  for_each: jurisdiction
  within:
    - {payer: medicaid, per_year: 1e9}
    - {payer: incarcerated, total: 200e6}
    - {payer: all, total: 9e9}
