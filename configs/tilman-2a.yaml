# Tilman 1994, Fig. 2A. The better colonizer fills the habitat first and then gives way to the
# better competitor, but is never excluded: they settle at 0.5 and 0.25 of the sites.
model: competition-colonization
title: "Tilman Fig. 2A: a competitor and a colonizer"
seed: 1
replicates: 100
time: {end: 100, every: 1}
habitat: {sites: 100_000}
defaults: {mortality: 0.1, initial: 0.01}
species:
  - {name: competitor, colonization: 0.2}
  - {name: colonizer, colonization: 0.8}
