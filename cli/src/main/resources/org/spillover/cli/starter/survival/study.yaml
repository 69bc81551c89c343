# A starter study. docs/reference/study-file.md lists every key.
name: Is the drug worth its price?
model: model.yaml

scenarios:
  chemotherapy: {}
  drug: {treated: true}

# The same comparison under other assumptions.
what_if:
  No gain in survival: {set: {death_ratio: 1}}
  Ten years: {report: {horizons: [10]}}
