# Menzies et al. 2017, as noted in the script that accompanies the paper. The format is in docs/models/validation.md.
# The published figures come from one sample and ours from another, so they agree only within sampling error.

- source: The script's results, after calibration
  unit: life-years
  plus_or_minus: 15000
  ours: {study: decision, scenario: Early disease too, measure: life_years}
  figures:
    - {figure: Life-years gained, published: 130000, recorded: 131556.668136, ours: {column: delta}}
    - {figure: "Life-years gained, 2.5%", published: 64000, recorded: 63044.9741035, ours: {column: delta_low}}
    - {figure: "Life-years gained, 97.5%", published: 228000, recorded: 237591.734797, ours: {column: delta_high}}

- source: The script's results, after calibration
  unit: $
  plus_or_minus: 28e6
  note: The tolerances are a third of the posterior's standard deviation.
  ours: {study: decision, scenario: Early disease too, measure: total_cost}
  figures:
    - {figure: Extra cost, published: 123e6, recorded: 122593899.199, ours: {column: delta}}
    - {figure: "Extra cost, 2.5%", published: -4e6, recorded: -13459072.7816, ours: {column: delta_low}}
    - {figure: "Extra cost, 97.5%", published: 312e6, recorded: 321655516.490, ours: {column: delta_high}}
