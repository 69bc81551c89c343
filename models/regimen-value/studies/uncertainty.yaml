name: How sure is the choice of strategy?
description: Draws from the 95% intervals of Tables 1A and 1B. See the acceptability and evppi tables.
model: regimen-value
scenarios:
  NT: {strategy: NT}
  PR: {strategy: PR}
  PRPI: {strategy: PRPI}
  PRS/SR: {strategy: PRS/SR}
  SS/SR: {strategy: SS/SR}
uncertainty: {draws: 500, seed: 1}
keep: totals
