# A few founders spread until they crowd the lattice, so an engine that is left to choose changes
# its method on the way.
title: An invasion from few founders against a plain simulator
scenario:
  model: competition-colonization
  seed: 1
  replicates: 120
  time: {end: 8, every: 1}
  habitat: {width: 100, height: 100}
  dispersal: {kernel: von-neumann}
  species:
    - {name: x, colonization: 2, mortality: 0.3, initial: 0.02}
variants:
  von-neumann: {}
  exponential: {dispersal: {kernel: exponential, distance: 1.5}}
chain:
  initial: {x: 0.02}
  rules:
    - {from: empty, to: x, by: x, rate: 2}
    - {from: x, to: empty, rate: 0.3}
checks:
  - {against: plain-lattice}
control: species.x.colonization
