# Three layers of short-lived trees follow the mean field: when they rank by diameter, when they rank
# by height, when each tree has a growth factor of its own, and through every kind of event.
title: Forest layers, heights, growth factors and events
scenario:
  model: ppa
  seed: 1
  replicates: 32
  time: {end: 30, every: 10, step: 1}
  habitat: {sites: 1, patch_area: 100000000}
  parameters: {recruit_diameter: 1}
  defaults: {fecundity: 0.1, crown_coefficient: 0.5, crown_exponent: 1.5, initial_seedlings: 200,
    growth_2: 0.61, growth_3: 0.3, mortality_1: 0.08, mortality_2: 0.2, annual_mortality_3: 0.3}
  species:
    - {name: slow, growth_1: 2.03}
    - {name: fast, growth_1: 2.3, mortality_1: 0.12}
variants:
  diameter: {}
  height: {defaults.height_exponent: 0.8, species.slow.height_coefficient: 1.15}
  # Single trees need a smaller patch. Its canopy closes in year 10, when chance biases it most.
  growth-factors: {species.slow.growth_cv: 0.3, defaults.initial_seedlings: 0, defaults.recruits: 50,
    defaults.fecundity: 0.02, habitat.patch_area: 100000, time.every: 15, replicates: 64}
  events:
    habitat.sites: 4
    parameters.emigration: 0.5
    events:
      - {at: 5, destroy: 0.5}
      - {at: 10, disturb: 0.6}
      - {at: 12, restore: 0.25}
      - {at: 15, add: {species: fast, propagules: 5000000}}
      - {at: 20, set: {species.slow.crown_coefficient: 0.8}}
checks:
  - {against: mean-field}
control: species.fast.growth_1
