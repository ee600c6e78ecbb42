# For 'sere theory'. Lichstein and Pacala's Fig. 1: the canopy share of the species that is at home,
# against its advantage, for three rates of emigration and three of canopy growth. At an emigration
# of 0.1 and a growth of 0.54, an advantage of 1% gives it 81% (dominant_share; 96% by the paper's
# dominant_share_linear), and 10% leaves almost no mixing. A run shows only the start of the
# approach, which takes thousands of years. The rates are Sere's own.
model: ppa
title: Local mixing of habitat specialists (Lichstein and Pacala, Fig. 1)
seed: 1
replicates: 2
time: {end: 1000, every: 50, step: 1}
habitat: {sites: 2, patch_area: 100000, types: [dry, wet]}
parameters: {emigration: 0.1, advantage: 0.01}
defaults:
  {growth_1: 0.54, growth_2: 0.1, mortality_1: 0.005, mortality_2: 0.03, fecundity: 0.02,
   crown_coefficient: 0.15, crown_exponent: 1.5, initial_seedlings: 100}
species:
  - {name: a, home: dry}
  - {name: b, home: wet}
sweep:
  parameters.emigration: [0.01, 0.1, 1]
  defaults.growth_1: [0.054, 0.54, 5.4]
  parameters.advantage: {from: 0.0001, to: 1, steps: 9, scale: log}
