# A starter study: one question put to a model. docs/reference/study-file.md lists every key.
name: Is prevention worth its price?
model: model.yaml        # A path from this file, or a name from `spillover models`.

# Each scenario sets some of the model's parameters. The first is the baseline.
scenarios:
  usual care: {}
  prevention: {prevention: true}

# Take the # from a line below to try it.

# Every scenario at each of these values:
# grid: {onset: [5%, 10%, 20%]}

# Means and 95% intervals, and --table acceptability:
# uncertainty: {draws: 1000, seed: 1}

# What drives the cost of a QALY (--table tornado), and the price at which it is $50,000 (--table threshold):
# outcome: {scenario: prevention, measure: icer}
# tornado: all
# threshold: {parameter: price, from: 0, to: 20000, target: 50000}
