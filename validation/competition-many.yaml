# Forty species in Tilman's geometric series stay at the equilibrium that theory gives them.
title: Forty competitors at equilibrium
scenario:
  model: competition-colonization
  seed: 1
  replicates: 32
  time: {end: 20, every: 2}
  habitat: {sites: 200000}
  species: {geometric: {count: 40, dominance: 0.03, mortality: 0.1}}
variants:
  counts: {}
  lattice: {engine: lattice, habitat.sites: 90000}
checks:
  - {against: mean-field}
  - {against: theory, quantity: equilibrium, variables: occupancy, from: 10}
control: species.s1.mortality
