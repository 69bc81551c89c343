# A starter study. docs/reference/study-file.md lists every key.
name: Is it worth treating everybody?
model: model.yaml

# Each scenario makes the tree's decision. The first is the baseline.
scenarios:
  test first: {policy: test_first}
  treat all: {policy: treat_all}
