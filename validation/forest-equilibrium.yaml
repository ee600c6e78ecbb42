# Two specialists on two types of patch settle at the exact equilibrium of Lichstein and Pacala.
title: Forest specialists at equilibrium
scenario:
  model: ppa
  seed: 1
  replicates: 16
  time: {end: 200, every: 10, step: 0.25}
  habitat: {sites: 2, patch_area: 2000000, types: [dry, wet]}
  parameters: {recruit_diameter: 1, emigration: 0.9, advantage: 0.15}
  defaults: {fecundity: 0.02, crown_coefficient: 0.5, crown_exponent: 1.5, growth_1: 2.03,
    growth_2: 0.61, mortality_1: 0.08, mortality_2: 0.2, initial_seedlings: 200}
  species:
    - {name: a, home: dry}
    - {name: b, home: wet}
checks:
  # The theory is in continuous time. The tolerances are how far these steps move the mean field.
  - {against: theory, quantity: dominant_share, variables: dominant_share, from: 130, tolerance: 0.0035,
     control: {key: parameters.advantage, factor: 0.9}}
  - {against: theory, quantity: closure_diameter, variables: closure_diameter, from: 130, tolerance: 0.125,
     control: defaults.growth_2}
