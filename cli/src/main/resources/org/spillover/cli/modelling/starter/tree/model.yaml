# A starter decision tree, with made-up numbers. docs/reference/decision-trees.md shows how one can lead into a Markov model.
title: Testing before treating
report: {qaly_value: 50000}

parameters:
  prevalence: {value: 20%, min: 0, max: 1, uncertainty: "beta(sd: 0.03)"}
  sensitivity: {value: 90%, min: 0, max: 1, uncertainty: "beta(sd: 0.03)"}
  specificity: {value: 95%, min: 0, max: 1, uncertainty: "beta(sd: 0.02)"}
  price: {value: 800, min: 0, lever: true}

# A decision is a parameter whose choices are its branches. At any other fork, one branch takes the rest.
tree:
  decision: policy
  branches:
    treat_all:
      earns: {cost: price, qalys: -0.01}
    test_first:
      earns: {cost: 50}
      branches:
        Ill:
          probability: prevalence
          branches:
            Found: {probability: sensitivity, earns: {cost: price, qalys: -0.01}}
            Missed: {probability: rest, earns: {qalys: -1}}
        Well:
          probability: rest
          branches:
            Cleared: {probability: specificity}
            Treated: {probability: rest, earns: {cost: price, qalys: -0.01}}

measures:
  cost: {kind: cost}
  qalys: {kind: health}
