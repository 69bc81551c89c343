name: The all-oral regimen at the prices of Viekira Pak and Harvoni
description: The paper's sensitivity analysis, which keeps the efficacy of sofosbuvir and simeprevir.
model: regimen-value
scenarios:
  NT: {strategy: NT}
  PRS/SR: {strategy: PRS/SR}
  Viekira Pak: {strategy: SS/SR, price.SS: 83319}
  Harvoni: {strategy: SS/SR, price.SS: 94500}
  Harvoni at $84,000: {strategy: SS/SR, price.SS: 84000}    # the price that the paper appears to have run
