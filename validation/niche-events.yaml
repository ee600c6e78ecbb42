# The niche follows its mean field through every kind of event, and as treatments begin and end.
title: Events in the successional niche
scenario:
  model: successional-niche
  seed: 1
  replicates: 64
  time: {end: 16, every: 2}
  habitat: {sites: 1000000, destroyed: 0.1}
  parameters: {colonization: 0.2, alpha: 3, succession: 0.1, disturbance: 0.2}
  initial: {susceptible: 0.1, early_only: 0.2, mixed: 0.1, resistant: 0.2}
  events:
    - {at: 2, destroy: 0.2}
    - {at: 4, add: {species: late, propagules: 0.3}}
    - {at: 6, set: {parameters.experiment: seed-addition}}
    - {at: 8, restore: 0.2}
    - {at: 10, disturb: 0.5}
    - {at: 12, set: {parameters.experiment: niche-removal}}
    - {at: 14, add: {species: early, propagules: 0.5}}
variants:
  counts: {engine: counts}
  lattice: {engine: lattice, habitat.sites: 40000}
checks:
  - {against: mean-field}
control: parameters.disturbance
