# A study that uses every kind of mapping in the format but calibrate.
name: Every form
model: model.yaml
set: {screening: true}
baseline: Today
scenarios:
  Today: {}
  Public too: {treat_from.public: F1}
grid:
  care.F0.private: {from: 50, to: 150, steps: 2}
uncertainty: {draws: 2, seed: 1, distributions: {life_table: "beta(cv: 10%)"}}
report:
  horizons: [2]
  discount: {costs: [{from_year: 1, rate: 3%}], health: 0}
  by: [stage]
outcome: {scenario: Public too, payer: public, measure: total_cost, horizon: 2}
tornado: {price: [500, 1500]}
threshold: {parameter: price, from: 0, to: 5000, target: 0}
keep: totals
