# Two species at equilibrium under global dispersal.
model: competition-colonization
title: W1
seed: 1
replicates: 20
time: {end: 100, every: 1}
habitat: {sites: 1000000}
defaults: {mortality: 0.1}
species:
  - {name: competitor, colonization: 0.2, initial: 0.5}
  - {name: weed, colonization: 0.8, initial: 0.25}
