name: One plan widens coverage alone
description: >
  A plan with a tenth of the private market treats every stage. The last scenario adds the hand-off payment that makes it
  whole by year 20, rounded up. The measure break_even_payment gives that payment for every payer and horizon.
model: payer-handoff
scenarios:
  F3-F4: {}
  F0-F4: {treat_from.plan: F0}
  F0-F4 with payments: {treat_from.plan: F0, handoff_payment: 41900}
report: {horizons: [10, 20]}
