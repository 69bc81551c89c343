name: Hepatitis C costs by payer, 2009-2028
description: The report's forecast. The yearly table gives its charts; set cost_trend to 0 for 2008 dollars.
model: payer-burden
scenarios:
  Forecast: {}
