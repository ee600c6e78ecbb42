# Early and late species together, on 100 one-hectare patches that are cleared every 200 years on
# average. Alone on an undisturbed patch the late species would win. Here the early one takes each
# cleared patch and the late one comes up beneath it, so both last: the landscape tends to about
# 0.40 late and 0.45 early, and cover_by_age.csv shows the handover. The rates are Sere's own.
model: ppa
title: Early and late trees under disturbance
seed: 1
replicates: 4
time: {end: 600, every: 10}
habitat: {width: 10, height: 10}
parameters: {emigration: 0.1, disturbance: 0.005}
defaults: {fecundity: 0.02, crown_coefficient: 0.15, crown_exponent: 1.5, initial_seedlings: 100}
species:
  - {name: late, growth_1: 0.54, growth_2: 0.1, mortality_1: 0.005, mortality_2: 0.03}
  - {name: early, growth_1: 1.0, growth_2: 0.05, mortality_1: 0.02, mortality_2: 0.2}
output: {maps: [600]}
