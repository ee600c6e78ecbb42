# A single run strays from the mean field by an amount that falls as N^-1/2. A wrong rate leaves a
# distance that does not fall at all.
title: Single runs converge on the mean field
scenario:
  model: competition-colonization
  seed: 1
  replicates: 64
  time: {end: 5, every: 0.25}
  habitat: {sites: 1000}
  species:
    - {name: oak, colonization: 0.6, mortality: 0.3, initial: 0.2}
    - {name: grass, colonization: 2, mortality: 0.3, initial: 0.2}
  sweep:
    habitat.sites: [1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9]
variants:
  counts: {}
  lattice: {engine: lattice, replicates: 32, time.end: 2, sweep: {habitat.sites: [400, 4900, 40000, 490000]}}
checks:
  - {against: convergence}
control: species.oak.colonization
