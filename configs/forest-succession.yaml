# Succession on one square kilometre of bare ground, with a few recruits from outside. The canopy
# closes within 50 years and by 100 is all early trees. Their seedlings die in the shade, so the late
# species holds half of it by 200 years and 97% by 400. The rates are Sere's own.
model: ppa
title: Forest succession on bare ground
seed: 1
replicates: 20
time: {end: 400, every: 5}
habitat: {sites: 1, patch_area: 1000000}
defaults: {fecundity: 0.02, crown_coefficient: 0.15, crown_exponent: 1.5, recruits: 5}
species:
  - {name: late, growth_1: 0.54, growth_2: 0.1, mortality_1: 0.005, mortality_2: 0.03}
  - {name: early, growth_1: 1.0, growth_2: 0.05, mortality_1: 0.02, mortality_2: 0.2}
output: {profiles: [50, 100, 200]}
