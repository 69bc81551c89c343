# A starter study of transmission. docs/reference/study-file.md lists every key.
name: How many people should be vaccinated?
model: model.yaml

# Vaccinating some people protects the others too, so each further dose does a different amount of good.
scenarios:
  no vaccine: {}
  half: {coverage: 50%}
  nearly all: {coverage: 90%}

# Take the # from a line below to try it.

# Every scenario at each of these values:
# grid: {days_infectious: [5, 10]}

# Means and 95% intervals, and --table acceptability:
# uncertainty: {draws: 1000, seed: 1}
