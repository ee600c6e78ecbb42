# Tilman's four species, whose colonization rates span three orders of magnitude. They start
# near their equilibrium: from far below it, s4 falls to less than one individual and is lost.
title: Four competitors with widely spread rates
scenario:
  model: competition-colonization
  seed: 1
  replicates: 32
  time: {end: 3, every: 0.25}
  habitat: {sites: 1e6}
  defaults: {mortality: 0.1}
  species:
    - {name: s1, colonization: 0.333, initial: 0.65}
    - {name: s2, colonization: 3.7, initial: 0.2}
    - {name: s3, colonization: 41.15, initial: 0.06}
    - {name: s4, colonization: 457.2, initial: 0.02}
variants:
  counts: {}
  lattice: {engine: lattice, habitat.sites: 40000, replicates: 64, time.end: 1}
checks:
  - {against: mean-field}
control: species.s2.colonization
