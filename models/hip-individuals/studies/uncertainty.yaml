name: Hip replacement in continuous time, with uncertainty
description: 1,000 draws of the inputs, each with 1,000 women of its own.
model: hip-individuals
scenarios:
  Standard: {}
  New: {new_prosthesis: true}
individuals: {people: 1000, seed: 1}
uncertainty: {draws: 1000, seed: 1}
