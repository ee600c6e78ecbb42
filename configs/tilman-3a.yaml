# Tilman 1994, Fig. 3A. Four species with one colonization rate, each living longer than the
# last. They settle at 0.2, 0.15, 0.08 and 0.04 of the sites, the worst competitor very slowly.
model: competition-colonization
title: "Tilman Fig. 3A: four species that differ in longevity"
seed: 1
replicates: 100
time: {end: 500, every: 2}
habitat: {sites: 100_000}
defaults: {colonization: 0.5, initial: 0.01}
species:
  - {name: s1, mortality: 0.4}
  - {name: s2, mortality: 0.225}
  - {name: s3, mortality: 0.11}
  - {name: s4, mortality: 0.05}
