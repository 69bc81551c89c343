name: Calibrate the run-in to national counts
description: >
  Fitted to the counts for 2018 and 2019. Later years, and other models' estimates, are held out. The sources print no
  standard errors that allow for their definitions differing from ours, so each sd is assumed: 10% for a count, and 20% for an estimate.
model: ../pooled.yaml
calibrate:
  method: bayesian
  samples: 1000
  seed: 1
  parameters:    # the priors are assumed
    past_treatment_rate.medicaid: {from: 2%, to: 50%}
    past_treatment_rate.medicare: {from: 2%, to: 50%}
    past_treatment_rate.private: {from: 2%, to: 50%}
    underreporting: {from: 1, to: 30}
    prevalence_factor: {from: 0.5, to: 2}
    decompensated_share.2: {from: 2%, to: 30%}
    cancer_share: {from: 1%, to: 12%}
  targets:
    # CDC (Teshale, AASLD 2021), from prescription claims without Veterans Affairs
    Treated in 2018: {measure: treated, year: 1, value: 122666, sd: 12267}
    Treated in 2019: {measure: treated, year: 2, value: 114893, sd: 11489}
    Treated in 2020: {measure: treated, year: 3, value: 83740, sd: 8374, fit: false}
    # CDC, Viral Hepatitis Surveillance 2018: 50,300 acute infections, of which we take 75% to become chronic
    New infections in 2018: {measure: infections, year: 1, value: 37725, sd: 7545}
    # CDC, Viral Hepatitis Surveillance 2021: any mention on the death certificate
    Deaths in 2018: {measure: liver_deaths, year: 1, value: 15713, sd: 1571}
    Deaths in 2019: {measure: liver_deaths, year: 2, value: 14242, sd: 1424}
    Deaths in 2020: {measure: liver_deaths, year: 3, value: 14863, sd: 1486, fit: false}
    Deaths in 2021: {measure: liver_deaths, year: 4, value: 13895, sd: 1390, fit: false}
    # Hall et al., Hepatology 2025;81:625, for 2017-2020. prevalence_factor acts from 2019.
    Viremic in 2019: {measure: viremic, year: 2, value: 2463700, sd: 492740}
    # The HEP-SIM model: Chhatwal et al. 2019 and 2016, and Chen et al. 2020
    Viremic in 2018 (HEP-SIM): {measure: viremic, year: 1, value: 2710000, sd: 542000, fit: false}
    Unaware in 2020 (HEP-SIM): {measure: unaware, year: 3, value: 560000, sd: 112000, fit: false}
    New cancers in 2021 (HEP-SIM): {measure: new_cancer, year: 4, value: 24000, sd: 4800, fit: false}
