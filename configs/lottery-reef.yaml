# Chesson & Warner's lottery: every vacancy is filled, and one fish breeds a tenth less than the other.
# Expect: both persist while their good years differ (correlation -0.5 and 0). When the years are
# the same for both (correlation 1), the weaker is lost.
model: lottery
title: Good years at different times
seed: 1
replicates: 100
time: {end: 1000, every: 5}
habitat: {sites: 10000}
parameters: {recruitment: saturated}
defaults: {death: 0.1, initial: 0.5}
species:
  - {name: stronger, seeds: 100, seeds_sd: 100}
  - {name: weaker, seeds: 90, seeds_sd: 90}
sweep:
  environment.correlation: [-0.5, 0, 1]
