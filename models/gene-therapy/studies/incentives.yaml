name: Under which deal do insurers cover it?
description: The plan and the other insurers each decide whether to cover, counting their own costs over ten years.
model: gene-therapy
report: {horizons: [20]}
levers:
  deal: each
  covers.plan: each
  covers.others: each
incentives:
  plan: {decides: [covers.plan], horizon: 10}
  others: {decides: [covers.others], horizon: 10}
