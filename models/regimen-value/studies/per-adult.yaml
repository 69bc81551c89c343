name: Cost and QALYs for each US adult
description: Table 2's columns for each person, over infected and uninfected adults alike.
model: ../all-adults.yaml
scenarios:
  NT: {strategy: NT}
  PR: {strategy: PR}
  PRPI: {strategy: PRPI}
  PRS/SR: {strategy: PRS/SR}
  SS/SR: {strategy: SS/SR}
