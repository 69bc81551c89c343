extends: model.yaml
title: "State outlook, with its run-in reported"
description: The same model, reported from 2018, to set the run-in beside what was observed.
run_in: 0 years
report: {horizons: [9, 13], discount: 0}
