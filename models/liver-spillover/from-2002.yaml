# The same model with a run-in of one year, so that the years before 2015 are reported.
extends: model.yaml
title: Liver spillover, from 2002
run_in: 1 year
report: {horizons: [11, 34], discount: 0}
