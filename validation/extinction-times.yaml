# A population of 30 sites dies out by chance. The only record is at the end, so every extinction
# must be dated exactly by the engine.
title: Times to extinction of one species
scenario:
  model: competition-colonization
  seed: 1
  replicates: 2000
  time: {end: 2000, every: 2000}
  habitat: {width: 6, height: 5}
  species:
    - {name: x, colonization: 1.4, mortality: 1, initial_count: 10}
variants:
  counts: {}
  lattice: {engine: lattice}
  falling from millions: {habitat: {sites: 1e7}, species.x.colonization: 0.5, species.x.initial: 0.5, replicates: 400}
each_method: [lattice]
checks:
  - {against: extinction-time}
control: species.x.mortality
