# A starter study of individuals. docs/reference/study-file.md lists every key.
name: Is preventing strokes worth its price?
model: model.yaml

# Each person meets the same random numbers in every scenario. More people give smaller standard errors.
individuals: {people: 20000, seed: 1}

# --table history lists what happens to a few people.
scenarios:
  usual care: {}
  treatment: {treated: true}

# Take the # from a line below to try it.

# Every scenario at each of these values:
# grid: {stroke_rate: [0.01, 0.03]}

# Means and 95% intervals. Each draw has people of its own, so lower their number above to about 1000:
# uncertainty: {draws: 200, seed: 1}
