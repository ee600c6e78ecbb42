# Tilman 1994, Fig. 4A. Forty species whose equilibrium abundances fall geometrically from 0.04,
# each starting at three quarters of its own. All persist, through slowly fading oscillations.
model: competition-colonization
title: "Tilman Fig. 4A: forty species near equilibrium"
seed: 1
replicates: 20
time: {end: 1000, every: 10}
habitat: {sites: 1_000_000}
defaults: {mortality: 0.1}
species: tilman-4a.csv
