name: Sick-Sicker with patient histories
description: The same 100,000 people with and without treatment.
model: sick-sicker-history
individuals: {people: 100000, seed: 1}
scenarios:
  No treatment: {}
  Treatment: {treated: true}
