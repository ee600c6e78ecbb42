# No formula gives the course of a crowded lattice under local dispersal, so each method is held
# against a second simulator that follows the rules in `chain` in the plainest way.
title: A crowded lattice against a plain simulator
scenario:
  model: competition-colonization
  seed: 1
  replicates: 160
  time: {end: 5, every: 1}
  habitat: {width: 60, height: 45}
  dispersal: {kernel: moore}
  species:
    - {name: oak, colonization: 1, mortality: 0.4, initial: 0.2}
    - {name: grass, colonization: 3, mortality: 0.4, immigration: 0.02, initial: 0.4}
variants:
  moore among ruins: {habitat.destroyed: 0.2}
  fat-tailed: {dispersal: {kernel: 2dt, distance: 6}, habitat.boundary: absorbing}
each_method: true
chain:
  initial: {oak: 0.2, grass: 0.4}
  rules:
    - {from: [empty, grass], to: oak, by: oak, rate: 1}
    - {from: empty, to: grass, by: grass, rate: 3}
    - {from: empty, to: grass, rate: 0.02}
    - {from: [oak, grass], to: empty, rate: 0.4}
checks:
  - {against: plain-lattice}
control: species.oak.colonization
