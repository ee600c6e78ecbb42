# A displacement matrix in place of the hierarchy: each species beats the next, and not every time.
title: Three competitors in a cycle
scenario:
  model: competition-colonization
  seed: 1
  replicates: 32
  time: {end: 20, every: 1}
  habitat: {sites: 1e6}
  parameters:
    displacement: [[0, 0.8, 0.1], [0.2, 0, 0.7], [0.9, 0, 0]]
  defaults: {mortality: 0.1}
  species:
    - {name: rock, colonization: 1, initial: 0.4}
    - {name: scissors, colonization: 0.8, initial: 0.2}
    - {name: paper, colonization: 1.2, initial: 0.1}
variants:
  counts: {}
  lattice: {engine: lattice, habitat.sites: 22500}
each_method: [lattice]
checks:
  - {against: mean-field}
control: species.rock.colonization
