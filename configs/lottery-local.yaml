# A weed whose seeds fly far, and a shrub whose seeds fall close but win three times as often.
# Expect: the weed fills the field within ten years. Clumps of shrub then spread through it, more
# slowly than in the mean field, and have replaced it by year 100.
model: lottery
title: A biased lottery with local dispersal
seed: 1
replicates: 10
time: {end: 100, every: 1}
habitat: {width: 100, height: 100}
species:
  - {name: weed, seeds: 4, seeds_sd: 1, death: 1, initial: 0.01, kernel: 2dt, distance: 10}
  - {name: shrub, seeds: 1, seeds_sd: 0.3, death: 0.2, bias: 3, initial: 0.001, kernel: gaussian, distance: 1}
output: {maps: [5, 20, 100]}
