name: The run-in, beside what was observed
description: The United States from 2018, with no change of policy. See the yearly table.
model: ../from-2018.yaml
