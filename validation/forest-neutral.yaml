# Identical species share the canopy equally, whatever their order. They start as seedlings of one
# size on small patches, so that nearly every boundary between layers is a tie.
title: Identical tree species do equally well
scenario:
  model: ppa
  seed: 1
  replicates: 64
  time: {end: 30, every: 5, step: 1}
  habitat: {sites: 16, patch_area: 500}
  parameters: {recruit_diameter: 1}
  defaults: {fecundity: 0.1, crown_coefficient: 0.5, crown_exponent: 1.5, growth_1: 2,
    growth_2: 0.5, mortality_1: 0.08, mortality_2: 0.2, initial_seedlings: 2000}
  species: [{name: first}, {name: second}]
checks:
  - {against: values, variables: canopy_cover, values: {first: 0.5, second: 0.5}, from: 5}
control: {set: {species.second.growth_1: 2.001}}
