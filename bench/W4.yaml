# Four species whose rates span three orders of magnitude.
model: competition-colonization
title: W4
seed: 1
replicates: 40
time: {end: 100, every: 1}
habitat: {sites: 100000}
defaults: {mortality: 0.1, initial: 0.05}
species:
  - {name: first, colonization: 0.333}
  - {name: second, colonization: 3.7}
  - {name: third, colonization: 41.15}
  - {name: fourth, colonization: 457.2}
