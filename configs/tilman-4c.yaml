# Tilman 1994, Fig. 4C. The forty species of Fig. 4A, all equally rare at first. The best
# competitors settle first, and the rest still oscillate after 1,000 years.
model: competition-colonization
title: "Tilman Fig. 4C: forty species, all rare at first"
seed: 1
replicates: 20
time: {end: 1000, every: 10}
habitat: {sites: 1_000_000}
defaults: {initial: 0.005}
species:
  geometric: {count: 40, dominance: 0.04, mortality: 0.1}
