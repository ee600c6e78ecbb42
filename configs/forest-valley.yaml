# A wet valley through dry slopes, taken from the classes of a made-up map. Seed reaches only nearby
# patches, and windthrow spares most of the understory. From an even start each specialist takes its
# own ground, so that the maps come to show the valley. The mean field sends seed everywhere alike,
# so it expects more mixing than there is. The rates are Sere's own.
model: ppa
title: Specialists along a valley
seed: 1
replicates: 2
time: {end: 400, every: 20, step: 1}
habitat: {map: forest-valley.asc, suitable: [1, 2], types: [dry, wet], patch_area: 10000}
dispersal: {kernel: exponential, distance: 1}
parameters: {emigration: 0.5, advantage: 0.1, disturbance: 0.01, disturbance_survival: [0.2, 0.8]}
defaults:
  {growth_1: 0.54, growth_2: 0.1, mortality_1: 0.005, mortality_2: 0.03, fecundity: 0.02,
   crown_coefficient: 0.15, crown_exponent: 1.5, initial_seedlings: 100}
species:
  - {name: pine, home: dry}
  - {name: alder, home: wet}
output: {maps: [20, 100, 400]}
