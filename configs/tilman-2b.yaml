# Tilman 1994, Fig. 2B. The two colonize equally well, and the worse competitor persists by living
# longer: they settle at 1/3 and 1/6 of the sites.
model: competition-colonization
title: "Tilman Fig. 2B: coexistence by longevity"
seed: 1
replicates: 100
time: {end: 100, every: 1}
habitat: {sites: 100_000}
defaults: {colonization: 0.6, initial: 0.01}
species:
  - {name: competitor, mortality: 0.4}
  - {name: long-lived, mortality: 0.1}
