# About 10,000 plants that barely replace themselves, however large the grid.
model: competition-colonization
title: A nearly empty landscape
seed: 1
replicates: 1
time: {end: 4000, every: 100}
habitat: {width: 512, height: 512}
dispersal: {kernel: von-neumann}
defaults: {mortality: 0.1, initial_count: 10000}
species:
  - {name: scarce, colonization: 0.165}
