# Two species with humped responses to the environment, whose optima are moved apart.
# Expect: when the optima are the same (spread 0) the rare species declines. At spread 0.67 the
# niches overlap by only 0.12, and it persists.
model: storage-effect
title: Temporal niches
seed: 1
replicates: 100
time: {end: 500, every: 2}
parameters: {response: beta, specialization: 5, spread: 0.67}
environment: {variability: 1}
defaults: {death: 0.1}
species:
  - {name: rare, fitness: 0.6, direction: 1, competition: 1.1e-5, initial_count: 1000}
  - {name: common, fitness: 1, direction: -1, competition: 1e-5, initial_count: 100000}
sweep:
  parameters.spread: [0, 0.67]
