# Tilman 1994, Fig. 3B. In the equations all four species persist, at 0.70, 0.21, 0.063 and 0.019,
# but s3 and s4 first pass through troughs far below one individual. A finite habitat loses them
# there, so the ensemble should leave the mean field.
model: competition-colonization
title: "Tilman Fig. 3B: troughs that a finite habitat does not survive"
seed: 1
replicates: 100
time: {end: 100, every: 0.5}
habitat: {sites: 100_000}
defaults: {mortality: 0.1, initial: 0.05}
species:
  - {name: s1, colonization: 0.333}
  - {name: s2, colonization: 3.7}
  - {name: s3, colonization: 41.15}
  - {name: s4, colonization: 457.2}
