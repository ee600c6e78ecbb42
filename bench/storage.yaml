# Two species that coexist by the storage effect. A year costs the same at any population size.
model: storage-effect
title: The storage effect
seed: 1
replicates: 500
time: {end: 2000, every: 100}
parameters: {response: linear, overlap: 4}
environment: {sd: 4}
defaults: {death: 0.1}
species:
  - {name: rare, fitness: 0.5, direction: 1, competition: 2e-5, initial_count: 1000}
  - {name: common, fitness: 1, direction: -1, competition: 1e-5, initial_count: 100000}
