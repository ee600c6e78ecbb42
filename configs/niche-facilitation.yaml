# The late species can start only under the early one, and spreads only to neighbouring sites.
# Expect: early covers the field within ten years; patches of late then grow through it, and leave
# early behind in their gaps. Late spreads far more slowly than in the mean field, which has no space.
model: successional-niche
title: Facilitation on a lattice
seed: 1
replicates: 10
time: {end: 200, every: 2}
habitat: {width: 100, height: 100}
species:
  - {name: early, kernel: exponential, distance: 5}
  - {name: late, kernel: moore}
parameters: {colonization: 0.3, alpha: 5, succession: 0.1, disturbance: 0.04, facilitation: true}
initial: {early_only: 0.02, resistant: 0.002}
output: {maps: [10, 50, 200]}
