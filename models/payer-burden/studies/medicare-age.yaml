name: Who pays if Medicare starts later?
model: payer-burden
scenarios:
  At 65: {}
  At 67: {medicare_age: 67}
  At 70: {medicare_age: 70}
