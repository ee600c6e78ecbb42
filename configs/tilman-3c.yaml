# Tilman 1994, Fig. 3C. Worse competitors live longer and are more abundant: the four settle near
# 0.05, 0.10, 0.15 and 0.25 of the sites.
model: competition-colonization
title: "Tilman Fig. 3C: the best competitor is the rarest"
seed: 1
replicates: 100
time: {end: 500, every: 2}
habitat: {sites: 100_000}
defaults: {initial: 0.01}
species:
  - {name: s1, colonization: 0.421, mortality: 0.4}
  - {name: s2, colonization: 0.377, mortality: 0.3}
  - {name: s3, colonization: 0.369, mortality: 0.2}
  - {name: s4, colonization: 0.476, mortality: 0.1}
