# With no fluctuation the rare species is lost. The common one settles where its recruits just
# replace its deaths, at (E - ln d) / (alpha exp E) with E = 2.
title: The storage effect's community in a constant environment
scenario:
  model: storage-effect
  seed: 1
  replicates: 64
  time: {end: 500, every: 10}
  parameters: {overlap: 4}
  environment: {sd: 0}
  defaults: {death: 0.1}
  species:
    - {name: rare, fitness: 0.5, direction: 1, competition: 2e-7, initial_count: 1000}
    - {name: common, fitness: 1, direction: -1, competition: 1e-7, initial_count: 10000000}
checks:
  # Chance shifts the mean by an amount that does not grow with the population: about one individual.
  - {against: values, variables: count, values: {rare: 0, common: 5822915.7}, from: 400, tolerance: 2}
control: defaults.death
