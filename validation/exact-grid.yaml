# Two species on a 3 x 3 grid, against the master equation over all 19,683 arrangements. Each kernel
# is run by every method of the lattice. Edges absorb, so the shape of a kernel matters.
title: Every kernel on a 3 x 3 grid against its master equation
scenario:
  model: competition-colonization
  seed: 1
  replicates: 20000
  time: {end: 3, every: 1}
  habitat: {width: 3, height: 3, boundary: absorbing}
  dispersal: {kernel: moore}
  species:
    - {name: oak, colonization: 2, mortality: 0.3, initial_count: 3}
    - {name: grass, colonization: 6, mortality: 0.5, initial_count: 4}
variants:
  moore: {}
  von-neumann on a torus: {dispersal.kernel: von-neumann, habitat.boundary: torus}
  exponential: {dispersal: {kernel: exponential, distance: 1.2}}
  gaussian with a global share: {dispersal: {kernel: gaussian, distance: 1, global_fraction: 0.3}}
  2dt: {dispersal: {kernel: 2dt, distance: 1.5, shape: 1.5}}
each_method: true
chain:
  initial_count: {oak: 3, grass: 4}
  rules:
    - {from: [empty, grass], to: oak, by: oak, rate: 2}
    - {from: empty, to: grass, by: grass, rate: 6}
    - {from: oak, to: empty, rate: 0.3}
    - {from: grass, to: empty, rate: 0.5}
checks:
  - {against: master-equation}
control: species.oak.colonization
