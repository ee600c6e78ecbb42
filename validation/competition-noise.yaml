# Variances against the linear noise approximation, which is worked out from the rules in `chain`.
# The oak barely grows, so its variance is sensitive to its rates.
title: Variances follow the linear noise approximation
scenario:
  model: competition-colonization
  seed: 1
  replicates: 3600
  time: {end: 3, every: 0.5}
  habitat: {sites: 22500}
  species:
    - {name: oak, colonization: 2.5, mortality: 2, initial: 0.02}
    - {name: grass, colonization: 0.5, mortality: 0.3, initial: 0.05}
variants:
  rejection: {}
  batches: {habitat.sites: 3e6}
  lattice: {engine: lattice}
chain:
  initial: {oak: 0.02, grass: 0.05}
  rules:
    - {from: [empty, grass], to: oak, by: oak, rate: 2.5}
    - {from: empty, to: grass, by: grass, rate: 0.5}
    - {from: oak, to: empty, rate: 2}
    - {from: grass, to: empty, rate: 0.3}
checks:
  - {against: linear-noise}
control: species.oak.colonization
