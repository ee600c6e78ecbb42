# Ten prairie species return to a cleared field. The best colonizer (s10) takes it first, and each
# better competitor peaks later than the one before: succession from a trade-off alone. The best
# competitor (s1) is still far below its equilibrium of 0.2 after 200 years.
model: competition-colonization
title: "Ten prairie species after clearing"
seed: 1
replicates: 100
time: {end: 200, every: 1}
habitat: {sites: 100_000}
defaults: {initial: 0.01}
species:
  geometric: {count: 10, dominance: 0.2, mortality: 0.04}
