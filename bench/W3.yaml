# Tilman's forty species at equilibrium.
model: competition-colonization
title: W3
seed: 1
replicates: 10
time: {end: 20, every: 1}
habitat: {sites: 1000000}
defaults: {initial: equilibrium}
species: {geometric: {count: 40, dominance: 0.04, mortality: 0.1}}
