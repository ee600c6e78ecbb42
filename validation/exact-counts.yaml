# Means and variances on 100 sites against the master equation, by every method of both engines.
title: A small habitat against its master equation
scenario:
  model: competition-colonization
  seed: 1
  replicates: 6000
  time: {end: 6, every: 0.5}
  habitat: {width: 10, height: 10, destroyed: 0.1}
  species:
    - {name: oak, colonization: 0.8, mortality: 0.3, initial_count: 10}
    - {name: grass, colonization: 3, mortality: 0.4, immigration: 0.05, initial_count: 30}
variants:
  counts: {}
  lattice: {engine: lattice}
each_method: true
chain:
  initial_count: {oak: 10, grass: 30}
  rules:
    - {from: [empty, grass], to: oak, by: oak, rate: 0.8}
    - {from: empty, to: grass, by: grass, rate: 3}
    - {from: empty, to: grass, rate: 0.05}
    - {from: oak, to: empty, rate: 0.3}
    - {from: grass, to: empty, rate: 0.4}
checks:
  - {against: master-equation}
control: species.oak.mortality
