# Five sites in a ring have 3,125 states, few enough to solve the niche's master equation exactly.
title: The successional niche on five sites
scenario:
  model: successional-niche
  seed: 1
  replicates: 100000
  time: {end: 6, every: 2}
  habitat: {width: 5, height: 1}
  parameters: {colonization: 0.6, alpha: 3, succession: 0.5, succession_mixed: 0.2, disturbance: 0.3}
  initial: {susceptible: 0.2, early_only: 0.4, resistant: 0.2}
variants:
  global: {engine: counts}
  neighbours: {dispersal.kernel: von-neumann}
chain:
  initial_count: {susceptible: 1, early_only: 2, mixed: 0, resistant: 1}
  series: {early: [early_only, mixed], late: [susceptible, mixed, resistant]}
  rules:
    - {from: [susceptible, early_only, mixed, resistant], to: empty, rate: 0.3}
    - {from: susceptible, to: resistant, rate: 0.5}
    - {from: mixed, to: resistant, rate: 0.2}
    - {from: empty, to: susceptible, by: [susceptible, mixed, resistant], rate: 0.6}
    - {from: early_only, to: mixed, by: [susceptible, mixed, resistant], rate: 0.6}
    - {from: empty, to: early_only, by: [early_only, mixed], rate: 1.8}
    - {from: susceptible, to: mixed, by: [early_only, mixed], rate: 1.8}
checks:
  - {against: master-equation}
control: parameters.disturbance
