# Sites that fill from outside and empty by death are independent, so the closed form is exact on
# any number of them.
title: Immigration and death
scenario:
  model: competition-colonization
  seed: 1
  replicates: 1600
  time: {end: 50, every: 1}
  habitat: {sites: 1600}
  species:
    - {name: x, colonization: 0, mortality: 0.1, immigration: 0.002, initial_count: 0}
variants:
  counts: {}
  lattice: {engine: lattice}
  large: {habitat.sites: 1e7, replicates: 500}
each_method: [counts, lattice]
checks:
  - {against: birth-death, immigration: 0.002, death: 0.1, initial_count: 0}
control: species.x.mortality
