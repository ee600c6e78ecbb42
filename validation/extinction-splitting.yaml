# A mean time to extinction far beyond the reach of plain runs, estimated by splitting, against the
# exact one. Each replicate is a repeat of the whole method.
title: A rare extinction by splitting
scenario:
  model: competition-colonization
  seed: 1
  replicates: 48
  time: {end: 100, every: 100}
  habitat: {width: 10, height: 10}
  species:
    - {name: x, colonization: 2, mortality: 1, initial_count: 50}
variants:
  counts: {}
  lattice: {engine: lattice, habitat: {width: 8, height: 7}}
checks:
  - {against: splitting}
control: species.x.mortality
