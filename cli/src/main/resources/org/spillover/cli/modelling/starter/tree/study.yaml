# A starter study. docs/reference/study-file.md lists every key.
name: Is it worth treating everybody?
model: model.yaml

# Each scenario makes the tree's decision. The first is the baseline.
scenarios:
  test first: {policy: test_first}
  treat all: {policy: treat_all}

# Take the # from a line below to try it.

# Every scenario at each of these values:
# grid: {prevalence: [5%, 20%, 50%]}

# Means and 95% intervals, and --table acceptability:
# uncertainty: {draws: 1000, seed: 1}
