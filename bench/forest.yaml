# An early and a late species on 100 disturbed patches. Its changes are the steps of cohorts.
model: ppa
title: A disturbed forest
seed: 1
replicates: 1
time: {end: 1000, every: 10}
habitat: {sites: 100}
parameters: {emigration: 0.1, disturbance: 0.005}
defaults: {fecundity: 0.02, crown_coefficient: 0.15, crown_exponent: 1.5, initial_seedlings: 100}
species:
  - {name: late, growth_1: 0.54, growth_2: 0.1, mortality_1: 0.005, mortality_2: 0.03}
  - {name: early, growth_1: 1.0, growth_2: 0.05, mortality_1: 0.02, mortality_2: 0.2}
