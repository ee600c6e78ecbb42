# Tilman 1994, Fig. 4D. Forty species in which worse competitors also die sooner (m = 0.04 + 0.01 i),
# with the colonization rates that give Fig. 4A's equilibrium. Expect oscillations like those of
# Fig. 4C. The paper gives no starting abundances; these are those of Fig. 4C.
model: competition-colonization
title: "Tilman Fig. 4D: forty species with unequal mortality"
seed: 1
replicates: 20
time: {end: 1000, every: 10}
habitat: {sites: 1_000_000}
defaults: {initial: 0.005}
species: tilman-4d.csv
