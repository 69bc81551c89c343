name: Calibration
model: model.yaml
scenarios: scenarios.csv
calibrate:
  parameters:
    onset: {from: 0.01, to: 0.5}
  targets:
    Ill at the end: {scenario: Today, measure: ill, horizon: 2, value: 9, sd: 1}
