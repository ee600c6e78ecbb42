# Local dispersal wastes seed on sites that kin already hold. The loss shrinks with each widening
# of the kernel, until the lattice cannot be told from the mean field. With nearest neighbours at
# every point, the second control, it must be told apart.
title: A widening kernel brings the lattice to the mean field
scenario:
  model: competition-colonization
  seed: 1
  replicates: 32
  time: {end: 12, every: 1}
  habitat: {width: 150, height: 150}
  dispersal: {kernel: gaussian, distance: 1}
  species:
    - {name: x, colonization: 1, mortality: 0.5, initial: 0.2}
  sweep:
    dispersal.distance: [1, 2, 4, 64]
variants:
  gaussian: {}
  exponential: {dispersal.kernel: exponential}
checks:
  - {against: approach}
control: [species.x.mortality, {set: {dispersal.kernel: von-neumann}}]
