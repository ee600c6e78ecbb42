# Annuals fill a square and lose seeds over its edges. A site then expects s = 1.5 A(x) A(y) seeds,
# where A is the normal chance of a step from within the square, and the value is the mean of
# 1 - exp(-s). Parents so dense are found by tracing seeds back along their flights.
title: Seeds lost over an absorbing edge
scenario:
  model: lottery
  seed: 1
  replicates: 1000
  time: {end: 1, every: 1}
  habitat: {width: 32, height: 32, boundary: absorbing}
  dispersal: {kernel: gaussian, distance: 12}
  species:
    - {name: annual, seeds: 1.5, death: 1, initial: 1}
checks:
  - {against: values, variables: occupancy, values: {annual: 0.5722931}, from: 1}
control: dispersal.distance
