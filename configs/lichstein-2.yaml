# Lichstein and Pacala's Fig. 2: the cover of two specialists against the age of a patch, which is in
# cover_by_age.csv. Both gain until the canopy closes, at 23 to 85 years; then the one that is away
# from home declines. With an advantage of 1% it still holds over 10% after 1,000 years, and with
# 25% it is soon gone. 'sere theory' gives the steady state. The rates are Sere's own.
model: ppa
title: Specialists after disturbance (Lichstein and Pacala, Fig. 2)
seed: 1
replicates: 4
time: {end: 1200, every: 20, step: 1}
habitat: {sites: 36, patch_area: 100000, types: [dry, wet]}
parameters: {emigration: 0.1, advantage: 0.05, disturbance: 0.005}
defaults:
  {growth_1: 0.54, growth_2: 0.1, mortality_1: 0.005, mortality_2: 0.03, fecundity: 0.02,
   crown_coefficient: 0.15, crown_exponent: 1.5, initial_seedlings: 100}
species:
  - {name: a, home: dry}
  - {name: b, home: wet}
sweep:
  parameters.emigration: [0.01, 0.1, 1]
  parameters.advantage: [0.01, 0.05, 0.25]
