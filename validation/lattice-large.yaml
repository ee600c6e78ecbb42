# More sites than a processor's cache holds, which the lattice engine visits in a way of its own.
title: A lattice of over a million sites against a plain simulator
scenario:
  model: competition-colonization
  seed: 1
  replicates: 16
  time: {end: 1, every: 0.5}
  habitat: {width: 1200, height: 1000}
  dispersal: {kernel: von-neumann}
  species:
    - {name: x, colonization: 1.5, mortality: 0.5, initial: 0.3}
chain:
  initial: {x: 0.3}
  rules:
    - {from: empty, to: x, by: x, rate: 1.5}
    - {from: x, to: empty, rate: 0.5}
checks:
  - {against: plain-lattice}
control: species.x.colonization
