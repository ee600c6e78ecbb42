# Three species with the same lifetime output of seed (Liljelund, Ågren & Fagerström 1988, Fig. 2A).
# Expect: the annual holds 0.8 of the sites by year 50, then yields slowly to the longer-lived
# species. Most runs still have all three after 1,000 years.
model: lottery
title: Succession in a lottery
seed: 1
replicates: 200
time: {end: 1000, every: 5}
habitat: {sites: 1000000}
defaults: {initial: 0.001}
species:
  - {name: annual, seeds: 4, seeds_sd: 0.8, death: 1}
  - {name: biennial, seeds: 2, seeds_sd: 0.5, death: 0.5}
  - {name: perennial, seeds: 1, seeds_sd: 0.25, death: 0.25}
