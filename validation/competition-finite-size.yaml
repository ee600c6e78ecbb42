# On 400 sites this ensemble is large enough to see the O(1/N) gap between its mean and the mean
# field. With the 1/N term of van Kampen's expansion added, the gap is gone.
title: The gap to the mean field is the 1/N term
scenario:
  model: competition-colonization
  seed: 1
  replicates: 10000
  time: {end: 4, every: 0.5}
  habitat: {sites: 400}
  species:
    - {name: oak, colonization: 1, mortality: 0.3, initial: 0.15}
    - {name: grass, colonization: 2, mortality: 0.3, initial: 0.3}
variants:
  counts: {}
  lattice: {engine: lattice}
chain:
  initial: {oak: 0.15, grass: 0.3}
  rules:
    - {from: [empty, grass], to: oak, by: oak, rate: 1}
    - {from: empty, to: grass, by: grass, rate: 2}
    - {from: [oak, grass], to: empty, rate: 0.3}
checks:
  - {against: system-size}
control: species.oak.mortality
