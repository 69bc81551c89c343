name: Waitlist listings from 2002, with their band for chance
description: The paper's Exhibit 4, which covers 2002-2012. See listings in the yearly table.
model: ../from-2002.yaml
scenarios:
  Baseline: {programme: none}
uncertainty: {draws: 1000, seed: 1, parameters: false, chance: true}
