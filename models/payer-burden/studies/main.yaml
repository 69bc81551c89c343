name: Hepatitis C costs by payer, 2009-2028
description: The report's forecast, and the same in 2008 dollars. The yearly table gives its charts.
model: payer-burden
scenarios:
  Forecast: {}
  2008 dollars: {cost_trend: 0}
