# Early and late trees take bare ground in turn, as the mean field says. The cover at 200 years,
# when the late species is replacing the early one fastest, was also computed apart from Sere.
title: Forest succession on a large patch
scenario:
  model: ppa
  seed: 1
  replicates: 24
  time: {end: 200, every: 25}
  habitat: {sites: 1, patch_area: 10000000}
  defaults: {fecundity: 0.02, crown_coefficient: 0.15, crown_exponent: 1.5, recruits: 5}
  species:
    - {name: late, growth_1: 0.54, growth_2: 0.1, mortality_1: 0.005, mortality_2: 0.03}
    - {name: early, growth_1: 1.0, growth_2: 0.05, mortality_1: 0.02, mortality_2: 0.2}
checks:
  - {against: mean-field}
  - {against: values, variables: canopy_cover, values: {late: 0.5250658, early: 0.4749342}, from: 200}
control: species.early.mortality_1
