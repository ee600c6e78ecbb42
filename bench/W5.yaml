# W2 on a grid far larger than the cache.
model: competition-colonization
title: W5
seed: 1
replicates: 1
time: {end: 3, every: 1}
habitat: {width: 4096, height: 4096}
dispersal: {kernel: von-neumann}
defaults: {mortality: 0.1, initial: 0.3}
species:
  - {name: competitor, colonization: 0.25}
  - {name: weed, colonization: 1.6}
