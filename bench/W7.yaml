# W1 on a thousand million sites.
model: competition-colonization
title: W7
seed: 1
replicates: 2
time: {end: 100, every: 1}
habitat: {sites: 1000000000}
defaults: {mortality: 0.1}
species:
  - {name: competitor, colonization: 0.2, initial: 0.5}
  - {name: weed, colonization: 0.8, initial: 0.25}
