# Pacala & Rees's two field experiments beside their control, on plots of 2,500 sites.
# Expect: early holds 0.36 of the sites in the control, 0.29 with seed added and 0.06 with its niche
# removed. The run ends with L = 0.714 and N = 0.8, each beside the value measured from the plots.
model: successional-niche
title: Seed addition and niche removal
seed: 1
replicates: 50
time: {end: 150, every: 1}
habitat: {sites: 2500}
parameters: {colonization: 0.2, alpha: 7, succession: 0.1, disturbance: 0.04}
initial: equilibrium
sweep:
  parameters.experiment: [control, seed-addition, niche-removal]
