name: Four ways for one plan to pay
description: The plan covers the cure, and the other insurers do not.
model: gene-therapy
scenarios:
  No cover: {}
  Lump sum: {covers.plan: true, deal: lump_sum}
  Annuity: {covers.plan: true, deal: annuity}
  Refund: {covers.plan: true, deal: refund}
  Risk pool: {covers.plan: true, deal: pool}
