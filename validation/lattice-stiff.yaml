# The grass seeds a hundred times as fast as anything dies, so nearly all of its seed is wasted and
# the engine's methods differ most.
title: Widely spread rates on a lattice against a plain simulator
scenario:
  model: competition-colonization
  seed: 1
  replicates: 160
  time: {end: 3, every: 0.5}
  habitat: {width: 40, height: 40}
  dispersal: {kernel: von-neumann}
  species:
    - {name: oak, colonization: 1.5, mortality: 0.5, initial: 0.2}
    - {name: grass, colonization: 50, mortality: 0.5, initial: 0.02}
variants:
  chosen: {}
  held: {}
each_method: [held]
chain:
  initial: {oak: 0.2, grass: 0.02}
  rules:
    - {from: [empty, grass], to: oak, by: oak, rate: 1.5}
    - {from: empty, to: grass, by: grass, rate: 50}
    - {from: [oak, grass], to: empty, rate: 0.5}
checks:
  - {against: plain-lattice}
control: species.oak.colonization
