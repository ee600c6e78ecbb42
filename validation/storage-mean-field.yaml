# Each replicate of the storage effect follows the mean field of its own environment.
title: The storage effect in a random environment
scenario:
  model: storage-effect
  seed: 1
  replicates: 200
  time: {end: 40, every: 4}
  defaults: {death: 0.1}
  species:
    - {name: rare, fitness: 0.5, direction: 1, competition: 2e-8, initial_count: 1000000}
    - {name: common, fitness: 1, direction: -1, competition: 1e-8, initial_count: 100000000}
  environment: {sd: 4}
  events:
    - {at: 20, disturb: 0.5}
    - {at: 28, add: {species: rare, propagules: 1000000}}
variants:
  linear: {parameters.response: linear}
  autocorrelated: {environment: {sd: 2, autocorrelation: 0.7}}
  beta: {parameters: {response: beta, specialization: 5, spread: 0.67}, environment: {variability: 1}}
  autocorrelated-beta:
    parameters: {response: beta, specialization: 1, spread: 0.1}
    environment: {variability: 0.5, autocorrelation: 0.7}
checks:
  - {against: mean-field, relative: true}
control: defaults.death
