name: Three readings of the real-world programme
description: The paper's text and its Table 1 disagree on whom the programme reaches.
model: liver-spillover
scenarios:
  Baseline: {programme: none}
  The aware over five years: {programme: real-world}
  The aware in 2015: {programme: real-world, programme_years: 1}
  Everybody over five years: {programme: real-world, aware_share: 1}
