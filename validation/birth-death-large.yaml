# The same process with a million individuals, so that the counts engine works in batches.
title: Linear birth and death of a million
scenario:
  model: competition-colonization
  seed: 1
  replicates: 1000
  time: {end: 5, every: 0.25}
  habitat: {sites: 1e12}
  species:
    - {name: x, colonization: 0.1, mortality: 0.11, initial_count: 1e6}
checks:
  - {against: birth-death, birth: 0.1, death: 0.11, initial_count: 1e6}
control: species.x.mortality
