# An annual, a biennial and a perennial that seed near their parents in good and bad years.
model: lottery
title: A local lottery
seed: 1
replicates: 1
time: {end: 100, every: 1}
habitat: {width: 512, height: 512}
dispersal: {kernel: moore}
defaults: {initial: 0.2}
species:
  - {name: annual, seeds: 4, seeds_sd: 0.8, death: 1}
  - {name: biennial, seeds: 2, seeds_sd: 0.5, death: 0.5}
  - {name: perennial, seeds: 1, seeds_sd: 0.25, death: 0.25}
