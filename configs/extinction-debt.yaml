# The ten prairie species stand at equilibrium until a quarter of the habitat is destroyed in year
# 50. That is past the best competitor's threshold of 0.2, so the most abundant species (s1) is
# doomed, yet it takes many centuries to go. Try 'sere extinction' on it too.
model: competition-colonization
title: "The extinction debt"
seed: 1
replicates: 100
time: {end: 4000, every: 10}
habitat: {sites: 10_000}
species:
  geometric: {count: 10, dominance: 0.2, mortality: 0.04}
events:
  - {at: 50, destroy: 0.25}
