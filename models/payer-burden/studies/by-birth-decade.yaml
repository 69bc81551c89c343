name: Hepatitis C patients and costs by decade of birth
description: The forecast, split as the report's charts split it. See the totals and yearly tables.
model: ../birth-decades.yaml
scenarios:
  Forecast: {}
report: {by: [birth_decade]}
