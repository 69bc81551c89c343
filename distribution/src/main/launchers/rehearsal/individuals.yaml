name: Individuals with draws
description: In continuous time.
model: hip-individuals
scenarios:
  Standard: {}
  New: {new_prosthesis: true}
individuals: {people: 1000, seed: 1}
uncertainty: {draws: 5, seed: 1}
