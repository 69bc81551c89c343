# No results are published for exactly these inputs, so these only show when ours change. The format is in docs/models/validation.md.

- unit: £
  ours: {study: by-patient, table: frontier, sex: female, start_age: 60}
  note: A woman of 60, at the point values.
  figures:
    - {figure: "Cost, standard", recorded: 512.4347, ours: {strategy: Standard, column: cost}}
    - {figure: "QALYs, standard", recorded: 14.65319, ours: {strategy: Standard, column: effect}, unit: QALYs}
    - {figure: ICER of the new prosthesis, recorded: 2198.487, ours: {strategy: New, column: icer}}
