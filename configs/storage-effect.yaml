# A rare species that is worse in every respect, but breeds in the years when the common one cannot.
# Expect: with no fluctuation (sd 0) the rare species is lost within a century or so. With sd 4
# both persist. `sere theory` gives the invasion rates that explain it.
model: storage-effect
title: The storage effect
seed: 1
replicates: 100
time: {end: 300, every: 1}
parameters: {response: linear, overlap: 4}
environment: {sd: 4}
defaults: {death: 0.1}
species:
  - {name: rare, fitness: 0.5, direction: 1, competition: 2e-5, initial_count: 1000}
  - {name: common, fitness: 1, direction: -1, competition: 1e-5, initial_count: 100000}
sweep:
  environment.sd: [0, 4]
