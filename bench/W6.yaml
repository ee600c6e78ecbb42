# W2 with a weed so fast that nearly all its propagules fail.
model: competition-colonization
title: W6
seed: 1
replicates: 3
time: {end: 20, every: 1}
habitat: {width: 512, height: 512}
dispersal: {kernel: von-neumann}
defaults: {mortality: 0.1, initial: 0.3}
species:
  - {name: competitor, colonization: 0.25}
  - {name: weed, colonization: 100}
