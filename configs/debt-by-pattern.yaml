# For 'sere extinction'. Two species with short dispersal lose 30%, 50% or 70% of their habitat.
# The mean field dooms the competitor from 60% on. On the lattice scattered losses doom it sooner,
# while a block or an edge leaves whole habitat behind, where it lasts past the threshold.
model: competition-colonization
title: Extinction debt by pattern of destruction
seed: 1
replicates: 40
time: {end: 1500, every: 10}
habitat: {width: 48, height: 48, boundary: absorbing}
dispersal: {kernel: moore}
defaults: {mortality: 0.1, initial: equilibrium}
species:
  - {name: competitor, colonization: 0.25}
  - {name: colonizer, colonization: 1.2}
events:
  - {at: 100, destroy: 0.5, pattern: random}
sweep:
  events.1.pattern: [random, clustered, block, edge]
  events.1.destroy: [0.3, 0.5, 0.7]
