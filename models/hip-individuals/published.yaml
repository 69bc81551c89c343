# hesim publishes only means over draws, so these only show when ours change. The format is in docs/models/validation.md.

- unit: £
  ours: {table: frontier}
  note: 100,000 women of 60, at the point values.
  figures:
    - {figure: "Cost, standard", recorded: 514.7114290184, ours: {strategy: Standard, column: cost}}
    - {figure: "Cost, new", recorded: 612.7257957894, ours: {strategy: New, column: cost}}
    - {figure: "QALYs, standard", recorded: 15.42223921076, ours: {strategy: Standard, column: effect}, unit: QALYs}
