# Each replicate of the lottery follows the mean field of its own seed years, through every kind of
# event. So does a lattice, once the kernel is far wider than the landscape.
title: The lottery in a random environment
scenario:
  model: lottery
  seed: 1
  replicates: 32
  time: {end: 12, every: 1}
  habitat: {sites: 100000000, destroyed: 0.1}
  defaults: {initial: 0.2}
  species:
    - {name: annual, seeds: 4, seeds_sd: 0.8, death: 1}
    - {name: biennial, seeds: 2, seeds_sd: 0.5, death: 0.5}
    - {name: perennial, seeds: 1, seeds_sd: 0.25, death: 0.25}
  events:
    - {at: 2, destroy: 0.2}
    - {at: 4, add: {species: perennial, propagules: 0.5}}
    - {at: 6, restore: 0.1}
    - {at: 8, disturb: 0.5}
    - {at: 10, set: {species.biennial.seeds: 3}}
variants:
  seed-limited: {parameters.recruitment: seed-limited}
  saturated: {parameters.recruitment: saturated, species.biennial.bias: 1.3}
  correlated: {environment: {correlation: -0.4, autocorrelation: 0.6}}
  lattice: {engine: lattice, habitat.sites: 10000}
  wide-kernel: {habitat.sites: 10000, dispersal: {kernel: 2dt, distance: 10000}, species.biennial.bias: 1.3}
checks:
  - {against: mean-field}
control: species.annual.seeds
