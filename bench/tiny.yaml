# Many replicates of almost nothing, which measures the cost of starting one.
model: competition-colonization
title: A 3 x 3 grid
seed: 1
replicates: 100000
time: {end: 10, every: 1}
habitat: {width: 3, height: 3}
dispersal: {kernel: von-neumann}
species:
  - {name: competitor, colonization: 0.5, mortality: 0.2, initial_count: 2}
  - {name: weed, colonization: 2, mortality: 0.3, initial_count: 3}
