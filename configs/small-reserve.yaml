# For 'sere extinction'. In the equations this plant holds a third of any habitat for ever. With
# real individuals it lasts 1,000 years with a chance of 0.95 only on about 100 sites or more.
model: competition-colonization
title: How small can a reserve be?
seed: 1
replicates: 1000
time: {end: 1000, every: 10}
habitat: {sites: 100}
species:
  - {name: orchid, colonization: 0.15, mortality: 0.1, initial: equilibrium}
sweep:
  habitat.sites: {from: 20, to: 160, steps: 15}
