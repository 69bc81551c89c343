# Krijkamp et al. 2018. Their 100,000 people are not ours, so each figure may differ by four standard errors of the
# difference between two such samples. The format is in docs/models/validation.md.

- source: Appendix B, the cost-effectiveness table
  unit: $
  ours: {table: frontier}
  figures:
    - {figure: "Cost, no treatment", published: 62667, plus_or_minus: 680, recorded: 62622.30703738,
       ours: {strategy: No treatment, column: cost}}
    - {figure: "Cost, treatment", published: 117455, plus_or_minus: 1310, recorded: 117343.5065561,
       ours: {strategy: Treatment, column: cost}}

- source: Appendix B, the cost-effectiveness table
  unit: QALYs
  plus_or_minus: 0.096
  ours: {table: frontier}
  figures:
    - {figure: "QALYs, no treatment", published: 15.279, recorded: 15.27949950163, ours: {strategy: No treatment, column: effect}}
    - {figure: "QALYs, treatment", published: 15.786, recorded: 15.78570990079, ours: {strategy: Treatment, column: effect}}
