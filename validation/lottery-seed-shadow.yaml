# One annual makes 10,000 seeds. A site where s of them are expected is filled with chance
# 1 - exp(-s). The value is the mean of that over the torus, with s from Gauss-Legendre quadrature
# of the kernel over each site. Parents so sparse are found by the quadtree search.
title: The seed shadow of a fertile plant
scenario:
  model: lottery
  seed: 1
  replicates: 128
  time: {end: 1, every: 1}
  habitat: {width: 32, height: 32}
  dispersal: {kernel: exponential, distance: 2}
  species:
    - {name: annual, seeds: 10000, death: 1, initial_count: 1}
checks:
  - {against: values, variables: occupancy, values: {annual: 0.2007059}, from: 1}
control: dispersal.distance
