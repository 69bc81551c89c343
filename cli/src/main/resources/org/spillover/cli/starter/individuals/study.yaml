# A starter study of individuals. docs/reference/study-file.md lists every key.
name: Is preventing strokes worth its price?
model: model.yaml

# Each person meets the same random numbers in every scenario. More people give smaller standard errors.
individuals: {people: 20000, seed: 1}

scenarios:
  usual care: {}
  treatment: {treated: true}
