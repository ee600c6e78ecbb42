# Three competitors through every kind of event, on habitats that take each engine through its
# methods: rejection on 40,000 sites, batches on 10^7, and the lattice.
title: Competitors through destruction, disturbance, sowing and restoration
scenario:
  model: competition-colonization
  seed: 1
  replicates: 64
  time: {end: 40, every: 1}
  habitat: {sites: 40000, destroyed: 0.05}
  species:
    - {name: oak, colonization: 0.3, mortality: 0.2, initial: 0.3}
    - {name: birch, colonization: 1.2, mortality: 0.2, initial: 0.05}
    - {name: grass, colonization: 2.5, mortality: 0.3, immigration: 0.01, initial: 0}
  events:
    - {at: 8, destroy: 0.25, pattern: block}
    - {at: 14.5, disturb: 0.6}
    - {at: 20, add: {species: birch, propagules: 0.4}}
    - {at: 26, set: {species.birch.mortality: 0.6}}
    - {at: 32, restore: 0.2}
variants:
  rejection: {}
  batches: {habitat.sites: 1e7, replicates: 32}
  lattice: {engine: lattice, habitat.sites: 22500}
checks:
  - {against: mean-field}
control: species.oak.mortality
