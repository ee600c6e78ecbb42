# The survival curves of two competitors, and their mean lifetimes up to the end, against the master
# equation. The only record is at the end, so the engine must date every extinction itself.
title: Survival curves of two competitors
scenario:
  model: competition-colonization
  seed: 1
  replicates: 20000
  time: {end: 10, every: 10}
  habitat: {width: 4, height: 2}
  species:
    - {name: oak, colonization: 1.6, mortality: 1, initial_count: 4}
    - {name: grass, colonization: 5, mortality: 1, initial_count: 3}
variants:
  counts: {}
  lattice: {engine: lattice}
  neighbours: {dispersal.kernel: von-neumann}
each_method: true
chain:
  initial_count: {oak: 4, grass: 3}
  rules:
    - {from: [empty, grass], to: oak, by: oak, rate: 1.6}
    - {from: empty, to: grass, by: grass, rate: 5}
    - {from: [oak, grass], to: empty, rate: 1}
checks:
  - {against: survival}
control: species.oak.mortality
