name: A million people with histories, treated
model: sick-sicker-history
set: {treated: true}
individuals: {people: 1000000, seed: 1}
