# An invented landscape: woods (1) among fields (0) around a lake (no data). The mean field spreads
# seeds over the fields too, and loses the competitor. Here most of its seeds stay in their own wood,
# so it holds the larger woods, and the far-flying colonizer is rarer than the equations say.
model: competition-colonization
title: A fragmented landscape
seed: 1
replicates: 40
time: {end: 400, every: 4}
habitat: {map: fragments.asc}
defaults: {mortality: 0.1, initial: 0.1}
species:
  - {name: competitor, colonization: 0.2, kernel: exponential, distance: 1.5}
  - {name: colonizer, colonization: 1.2, kernel: 2dt, distance: 8}
output: {maps: [0, 100, 400]}
