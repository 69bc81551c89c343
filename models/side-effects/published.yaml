# The vignette and tests of the R package voi. The format is in docs/models/validation.md.
# Its figures come from 10,000 draws and ours from 10,000 others, so they agree only within sampling error.

- source: The package's case study
  unit: £
  plus_or_minus: 24
  note: The tolerance is three standard errors of the difference between two such samples.
  figures:
    - {figure: EVPI, published: 368.61, recorded: 367.2347685, ours: {table: evppi, parameter: Side effects, column: evpi}}
    - {figure: "EVPPI, side effects", published: 333.45, recorded: 329.3765392,
       ours: {table: evppi, parameter: Side effects, column: evppi}}
    - {figure: "EVSI, 100 in each arm", published: 242.13, recorded: 241.0826689,
       ours: {table: evsi, size: 100, column: evsi}}
