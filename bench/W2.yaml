# Two species that disperse to their four neighbours, on a grid that fits in the cache.
model: competition-colonization
title: W2
seed: 1
replicates: 3
time: {end: 200, every: 2}
habitat: {width: 512, height: 512}
dispersal: {kernel: von-neumann}
defaults: {mortality: 0.1, initial: 0.3}
species:
  - {name: competitor, colonization: 0.25}
  - {name: weed, colonization: 1.6}
