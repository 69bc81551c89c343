name: The simulator's defaults beside observed uptake
description: >-
  The simulator's defaults treat three times as many people in 2018 as the CDC counted. Observed uptake has a treatment
  rate calibrated to those counts, and the CDC's 13.9 infections for each reported case. See the yearly table.
model: state-policy
scenarios:
  Defaults: {}
  Observed uptake:
    underreporting: 13.9
    treatment_rate_2018: {medicaid: 17%, medicare: 17%, private: 17%}
    treatment_rate: {medicaid: 17%, medicare: 17%, private: 17%}
