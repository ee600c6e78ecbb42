# For 'sere extinction'. Tilman's forty species start at equilibrium, where the equations hold them
# all for ever. Real habitats keep few of them on a thousand sites, and all from 100,000 up.
model: competition-colonization
title: "Richness against area"
seed: 1
replicates: 5
time: {end: 1000, every: 10}
habitat: {sites: 1000}
species:
  geometric: {count: 40, dominance: 0.04, mortality: 0.1}
sweep:
  habitat.sites: {from: 1e3, to: 1e7, steps: 5, scale: log}
