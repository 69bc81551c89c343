name: The new prosthesis, by age and sex
description: The frontier table gives the cost for each QALY.
model: hip-replacement
scenarios:
  Standard: {}
  New: {new_prosthesis: true}
grid:
  sex: [female, male]
  start_age: [40, 60, 80]
