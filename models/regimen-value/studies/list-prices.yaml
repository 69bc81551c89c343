name: The all-oral regimen at the prices of Viekira Pak and Harvoni
description: The paper's sensitivity analysis, which keeps the efficacy of sofosbuvir and simeprevir.
model: regimen-value
scenarios:
  NT: {strategy: NT}
  PRS/SR: {strategy: PRS/SR}
  Viekira Pak: {strategy: SS/SR, price.SS: 83319}
  Harvoni: {strategy: SS/SR, price.SS: 94500}
