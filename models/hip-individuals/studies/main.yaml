name: Hip replacement in continuous time
description: The same 100,000 women with either prosthesis, at the point values.
model: hip-individuals
scenarios:
  Standard: {}
  New: {new_prosthesis: true}
individuals: {people: 100000, seed: 1}
