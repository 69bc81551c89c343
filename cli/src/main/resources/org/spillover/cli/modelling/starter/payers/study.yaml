# A starter study with payers. docs/reference/study-file.md lists every key.
name: Who pays for the cure, and who saves?
model: model.yaml

# --table break-even gives the year in which each payer has its money back.
scenarios:
  no cure: {}
  private plans cure: {treated_share.private: 50%}

# Take the # from a line below to try it.

# Medicare pays back 40% of what the plans spend on cures (--table financing):
# report: {financing: [{of: cure_cost, from: private, to: medicare, share: 40%}]}

# Means and 95% intervals:
# uncertainty: {draws: 1000, seed: 1}
