# The same model with everybody's decade of birth, which makes a run several times as slow.
extends: model.yaml
title: Payer burden, by decade of birth

dimensions:
  birth_decade: [1900s, 1910s, 1920s, 1930s, 1940s, 1950s, 1960s, 1970s, 1980s, 1990s]
strata: [payer, birth_decade, age]

formulas:
  in_decade: index(birth_decade) == floor((birth_year - 1900) / 10)
  start_mix: share(age_weight, age) * payer_mix * (index(birth_decade) == floor((2008 - age - 1900) / 10))
steps:
  infection:
    - to: chronic
      where: birth_year >= 1980 and birth_year <= 1989 and in_decade
      number: new_infections / 12 / 10 * share(working_age_weight, payer)
