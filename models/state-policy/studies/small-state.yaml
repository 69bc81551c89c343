name: Year-to-year chance in Wyoming
description: Whole people move by chance, at fixed inputs. The yearly table shows how far a small state's counts stray.
model: state-policy
set: {jurisdiction: WY}
scenarios:
  Current policy: {}
  Universal screening: {screening: universal}
uncertainty: {draws: 100, seed: 1, parameters: false, chance: true}
