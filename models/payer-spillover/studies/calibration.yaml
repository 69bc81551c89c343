name: What the paper leaves unprinted, fitted to its Table 2
description: >-
  Fits the age mixes, mortality after cure and the first year of treatment to the sixteen costs of Table 2, then sets
  the fit beside results that it has not seen. See the calibration and calibrated tables. The values found are
  calibrated, not printed, and the model's own stay as they are.
model: payer-spillover
baseline: F3-F4
scenarios:
  F3-F4: {}
  F2-F4: {treat_from.private: F2}
  F0-F4: {treat_from.private: F0}
  F2-F4 with Medicaid: {treat_from.private: F2, treat_from.medicaid: F2}
  F0-F4 with Medicaid: {treat_from.private: F0, treat_from.medicaid: F0}
  Medicare F2-F4: {treat_from.medicare: F2}
report: {by: [group]}

calibrate:
  parameters:
    age_tilt.other: {from: -1, to: 1}
    age_tilt.pwid: {from: -1, to: 1}
    age_tilt.msm_hiv: {from: -1, to: 1}
    cured_mortality_ratio: {from: 1, to: 8.935}   # from that of the uninfected to that of untreated F3 and F4
    first_treatment_year: {from: 1, to: 3}

  targets:
    # Table 2, in dollars. Each miss counts relative to its target's size.
    F2-F4 private medical 5y: {scenario: F2-F4, payer: private, measure: medical_cost, horizon: 5, delta: -6.81e9}
    F2-F4 private treatment 5y: {scenario: F2-F4, payer: private, measure: treatment_cost, horizon: 5, delta: 32.28e9}
    F2-F4 Medicare medical 5y: {scenario: F2-F4, payer: medicare, measure: medical_cost, horizon: 5, delta: -0.20e9}
    F2-F4 Medicare treatment 5y: {scenario: F2-F4, payer: medicare, measure: treatment_cost, horizon: 5, delta: -0.04e9}
    F2-F4 private medical 20y: {scenario: F2-F4, payer: private, measure: medical_cost, horizon: 20, delta: -44.33e9}
    F2-F4 private treatment 20y: {scenario: F2-F4, payer: private, measure: treatment_cost, horizon: 20, delta: 34.00e9}
    F2-F4 Medicare medical 20y: {scenario: F2-F4, payer: medicare, measure: medical_cost, horizon: 20, delta: -3.00e9}
    F2-F4 Medicare treatment 20y: {scenario: F2-F4, payer: medicare, measure: treatment_cost, horizon: 20, delta: -1.40e9}
    F0-F4 private medical 5y: {scenario: F0-F4, payer: private, measure: medical_cost, horizon: 5, delta: -21.82e9}
    F0-F4 private treatment 5y: {scenario: F0-F4, payer: private, measure: treatment_cost, horizon: 5, delta: 100.03e9}
    F0-F4 Medicare medical 5y: {scenario: F0-F4, payer: medicare, measure: medical_cost, horizon: 5, delta: -0.67e9}
    F0-F4 Medicare treatment 5y: {scenario: F0-F4, payer: medicare, measure: treatment_cost, horizon: 5, delta: -0.05e9}
    F0-F4 private medical 20y: {scenario: F0-F4, payer: private, measure: medical_cost, horizon: 20, delta: -104.43e9}
    F0-F4 private treatment 20y: {scenario: F0-F4, payer: private, measure: treatment_cost, horizon: 20, delta: 90.15e9}
    F0-F4 Medicare medical 20y: {scenario: F0-F4, payer: medicare, measure: medical_cost, horizon: 20, delta: -9.03e9}
    F0-F4 Medicare treatment 20y: {scenario: F0-F4, payer: medicare, measure: treatment_cost, horizon: 20, delta: -2.03e9}

    # Held out: the three alternative simulations, over 20 years unless stated.
    F2-F4 Medicare among other adults:      # 88% of -4.40 billion
      {scenario: F2-F4, payer: medicare, where: {group: other}, measure: total_cost, delta: -3.872e9, fit: false}
    F0-F4 Medicare among other adults:      # 84% of -11.06 billion
      {scenario: F0-F4, payer: medicare, where: {group: other}, measure: total_cost, delta: -9.290e9, fit: false}
    Private when Medicare widens:
      {scenario: Medicare F2-F4, payer: private, measure: total_cost, delta: -0.97e9, fit: false}
    Medicare when it widens 25y:            # the paper has it break even in year 25
      {scenario: Medicare F2-F4, payer: medicare, measure: total_cost, horizon: 25, delta: 0, sd: 1e9, fit: false}
    F2-F4 with Medicaid private:            # Table A13, as are the next three
      {scenario: F2-F4 with Medicaid, payer: private, measure: total_cost, delta: -10.6e9, fit: false}
    F0-F4 with Medicaid private:
      {scenario: F0-F4 with Medicaid, payer: private, measure: total_cost, delta: -15.1e9, fit: false}
    F2-F4 with Medicaid Medicare:
      {scenario: F2-F4 with Medicaid, payer: medicare, measure: total_cost, delta: -5.1e9, fit: false}
    F0-F4 with Medicaid Medicare:
      {scenario: F0-F4 with Medicaid, payer: medicare, measure: total_cost, delta: -12.8e9, fit: false}

    # Held out: the main study's health gains, from the text.
    F2-F4 QALYs: {scenario: F2-F4, measure: qalys, delta: 1.17e6, fit: false}
    F0-F4 QALYs: {scenario: F0-F4, measure: qalys, delta: 2.35e6, fit: false}
