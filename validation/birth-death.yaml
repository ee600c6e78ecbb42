# A hundred individuals among so many sites that they never crowd: the linear birth-death process,
# judged as in the Discrete Stochastic Model Test Suite.
title: Linear birth and death
scenario:
  model: competition-colonization
  seed: 1
  replicates: 1500
  time: {end: 50, every: 1}
  habitat: {sites: 1e12}
  species:
    - {name: x, colonization: 0.1, mortality: 0.11, initial_count: 100}
variants:
  counts: {}
  # Crowding here lowers the mean by about 0.2%, a tenth of its standard error.
  sparse lattice: {engine: lattice, habitat.sites: 250000, replicates: 1000}
each_method: [counts]
checks:
  - {against: birth-death, birth: 0.1, death: 0.11, initial_count: 100}
control: species.x.mortality
