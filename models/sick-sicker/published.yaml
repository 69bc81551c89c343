# Alarid-Escudero et al. 2023. Each result rounds to the digits in print. The format is in docs/models/validation.md.

- source: The tutorial's cost-effectiveness table
  unit: $
  plus_or_minus: 0.5
  ours: {table: frontier}
  figures:
    - {figure: "Cost, Standard care", published: 151580, recorded: 151579.8659574,
       ours: {strategy: Standard care, column: cost}}
    - {figure: "Cost, A", published: 284805, recorded: 284804.5133706, ours: {strategy: A, column: cost}}
    - {figure: "Cost, B", published: 259100, recorded: 259100.410617, ours: {strategy: B, column: cost}}
    - {figure: "Cost, AB", published: 378875, recorded: 378875.1983945, ours: {strategy: AB, column: cost}}
    - {figure: "ICER, B against standard care", published: 72988, recorded: 72987.63606665,
       ours: {strategy: B, column: icer}}
    - {figure: "ICER, AB against B", published: 125764, recorded: 125763.7857537, ours: {strategy: AB, column: icer}}

- source: The tutorial's cost-effectiveness table
  unit: QALYs
  plus_or_minus: 0.0005
  ours: {table: frontier}
  figures:
    - {figure: "QALYs, Standard care", published: 20.711, recorded: 20.71133146432,
       ours: {strategy: Standard care, column: effect}}
    - {figure: "QALYs, A", published: 21.499, recorded: 21.49866280844, ours: {strategy: A, column: effect}}
    - {figure: "QALYs, B", published: 22.184, recorded: 22.18446514085, ours: {strategy: B, column: effect}}
    - {figure: "QALYs, AB", published: 23.137, recorded: 23.136844135, ours: {strategy: AB, column: effect}}
    - {figure: Status of A, published: dominated, recorded: dominated, ours: {strategy: A, column: status}}
