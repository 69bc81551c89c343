# Frontiers with known answers. Each strategy has its cost, its effect, its status and, along the frontier, its ICER.
# What a source does not state is worked out from the definitions in docs/reference/methods.md.

# Paltiel and others 2006, as the R package dampack quotes it. The source says that yearly screening is dominated.
hiv-screening:
  none: [26000, 277.25, frontier]
  once: [27000, 277.57, frontier, 3125.0]
  5-yearly: [28020, 277.78, frontier, 4857.14285714]
  3-yearly: [28440, 277.83, frontier, 8400.0]
  yearly: [29440, 277.76, dominated]

# Rajasingham and others 2020, as dampack quotes it, with every status and ICER.
c-difficile:
  s3: [57336.0059896538, 12.9399639202408, frontier]
  s4: [57887.481549326, 12.9970657153765, dominated]
  s13: [58018.6252420203, 13.0650412387992, dominated]
  s20: [58634.2026441398, 13.1100568867995, dominated]
  s27: [57541.2526373815, 13.0140640696275, frontier, 2769.85470915]
  s31: [57934.0743411241, 13.0966257932217, frontier, 5056.22164704]
  s33: [57642.2587507842, 13.0389116321918, frontier, 4065.0310525]
  s37: [58081.7947984323, 13.1029711156978, dominated]
  s39: [57814.6470919581, 13.0462790163185, extendedly-dominated]
  s43: [58072.1137208494, 13.11285766912, frontier, 8504.21606167]
  s44: [58665.7823044647, 13.1283328397025, frontier, 38362.6519947]

# The means of the R package BCEA's smoking example. It gives both ICERs, and the extended dominance.
smoking-cessation:
  none: [0.0, 0.41050677, frontier]
  self-help: [45.733161, 0.69874635, frontier, 158.663709543]
  individual: [94.919035, 0.89536445, extendedly-dominated]
  group: [143.300755, 1.13302658, frontier, 224.665060162]

# Cases that dampack is tested on. It gives every answer for the first, and the winner of the second.
six-options:
  E: [55000, 5, frontier, 20000.0]
  D: [35000, 4, frontier, 12500.0]
  C: [25000, 3, extendedly-dominated]
  B: [10000, 2, frontier, 5000.0]
  A: [12000, 1.5, dominated]
  UC: [5000, 1, frontier]
cost-saving-one-point:
  no treatment: [163771.0, 6.48273, dominated]
  treat all: [164848.7, 6.52861, dominated]
  test and treat: [163765.1, 6.52861, frontier]

# Cases that the R package heemod is tested on. It says which strategies are on the frontier.
extended-only:
  S1: [25000, 10.2497, frontier]
  S2: [35000, 11.1654, frontier, 10920.6071858]
  S3: [50000, 11.3, extendedly-dominated]
  S4: [54651, 11.6588, frontier, 39827.725983]
  S5: [64266, 11.7, extendedly-dominated]
  S6: [91744, 12.1, frontier, 84072.9827743]
equal-effect:
  S1: [26041, 10.2497, frontier]
  S2: [49706, 11.1654, extendedly-dominated]
  S3: [64266, 11.5152, dominated]
  S4: [57392, 11.6248, dominated]
  S5: [91744, 11.6296, dominated]
  S6: [54651, 11.6296, frontier, 20733.3864773]
identical-pair-and-equal-cost:
  S1: [25000, 10.2497, dominated]
  S2: [25000, 10.25, frontier]
  S3: [50000, 11.3, extendedly-dominated]
  S4: [58500, 11.6588, frontier, 23779.1027825]
  S5: [58500, 11.6588, frontier, 23779.1027825]
  S6: [64266, 11.7, extendedly-dominated]
  S7: [91744, 12.1, frontier, 75349.0480508]
one-point-frontier:
  S1: [26041, 10.2497, dominated]
  S2: [21000, 11.1654, dominated]
  S3: [19000, 11.5, frontier]
single-strategy:
  S1: [26041, 10.2497, frontier]
eight-mixed:
  S1: [14807, 9.635, frontier]
  S2: [26041, 10.2497, extendedly-dominated]
  S3: [49706, 11.1654, dominated]
  S4: [64266, 11.5152, dominated]
  S5: [40022, 11.582, frontier, 12950.6933744]
  S6: [57392, 11.6248, dominated]
  S7: [91744, 11.6296, dominated]
  S8: [54651, 11.6588, frontier, 190481.770833]
least-effective-not-cheapest:
  S1: [26041, 9.13, dominated]
  S2: [14807, 9.635, frontier]
  S3: [49706, 11.1654, dominated]
  S4: [64266, 11.5152, dominated]
  S5: [40022, 11.582, frontier, 12950.6933744]
all-on-frontier:
  S1: [26041, 10.2497, frontier]
  S2: [42000, 11.1654, frontier, 17428.1970078]
  S3: [54651, 11.6296, frontier, 27253.339078]
  S4: [60000, 11.7, frontier, 75980.1136364]
  S5: [76000, 11.8, frontier, 160000.0]
two-equal-effect-pairs:
  S1: [25000, 10.2497, frontier]
  S2: [35000, 10.2497, dominated]
  S3: [50000, 11.3, extendedly-dominated]
  S4: [54651, 11.6588, frontier, 21042.5094032]
  S5: [58500, 11.6588, dominated]
  S6: [64266, 11.7, extendedly-dominated]
  S7: [91744, 12.1, frontier, 84072.9827743]
tie-in-cost-and-in-effect:
  S1: [15, 12, dominated]
  S2: [10, 12, frontier]
  S3: [15, 15, frontier, 1.66666666667]

# Our own. The first two shift a set above, which may change no answer.
negative-costs:
  E: [25000, 5, frontier, 20000.0]
  D: [5000, 4, frontier, 12500.0]
  C: [-5000, 3, extendedly-dominated]
  B: [-20000, 2, frontier, 5000.0]
  A: [-18000, 1.5, dominated]
  UC: [-25000, 1, frontier]
negative-costs-and-effects:
  S1: [-35000, -1.2503, frontier]
  S2: [-25000, -1.2503, dominated]
  S3: [-10000, -0.2, extendedly-dominated]
  S4: [-5349, 0.1588, frontier, 21042.5094032]
  S5: [-1500, 0.1588, dominated]
  S6: [4266, 0.2, extendedly-dominated]
  S7: [31744, 0.6, frontier, 84072.9827743]
collinear:
  P: [0, 0, frontier]
  Q: [100, 1, frontier, 100.0]
  R: [200, 2, frontier, 100.0]
  S: [500, 3, frontier, 300.0]
cascade:
  R: [300, 2, extendedly-dominated]
  T: [640, 8, frontier, 80.0]
  P: [0, 0, frontier]
  S: [600, 3, extendedly-dominated]
  Q: [100, 1, extendedly-dominated]
