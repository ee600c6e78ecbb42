# A landscape of patches, linked by seed, follows the mean field under each kind of disturbance.
title: Forest patches under disturbance
scenario:
  model: ppa
  seed: 1
  replicates: 32
  time: {end: 30, every: 10, step: 1}
  habitat: {sites: 36, patch_area: 100000}
  parameters: {recruit_diameter: 1, emigration: 0.5, disturbance: 0.05}
  defaults: {fecundity: 0.02, crown_coefficient: 0.5, crown_exponent: 1.5, growth_1: 2.03,
    growth_2: 0.61, mortality_1: 0.08, mortality_2: 0.2, initial_seedlings: 200}
  species:
    - {name: slow}
    - {name: fast, growth_1: 2.3, mortality_1: 0.12}
variants:
  random: {replicates: 320}
  periodic: {parameters.disturbance_regime: periodic}
  survivors: {parameters.disturbance_regime: periodic, parameters.disturbance_survival: [0.1, 0.7]}
checks:
  # The mean field lets a few dozen ages, or 144 histories, stand for them all.
  - {against: mean-field, variables: canopy_cover, tolerance: 0.004}
control: species.fast.growth_1
