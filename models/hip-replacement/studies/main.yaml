name: A standard or a new prosthesis
description: See the acceptability and evppi tables.
model: hip-replacement
scenarios:
  Standard: {}
  New: {new_prosthesis: true}
uncertainty: {draws: 1000, seed: 1}
keep: totals
