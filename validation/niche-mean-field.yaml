# On a large habitat the niche follows its equations, with every option and under both experiments,
# and ends at the equilibrium that theory gives.
title: The successional niche against its equations
scenario:
  model: successional-niche
  seed: 1
  replicates: 32
  time: {end: 400, every: 25}
  habitat: {sites: 200000}
  parameters: {colonization: 0.2, alpha: 7, succession: 0.1, disturbance: 0.04}
  initial: {susceptible: 0.01, early_only: 0.03}
variants:
  control: {parameters.experiment: control}
  seed-addition: {parameters.experiment: seed-addition}
  niche-removal: {parameters.experiment: niche-removal}
  inhibition: {parameters.succession_mixed: 0.03}
  facilitation: {parameters.facilitation: true}
  fecundity: {parameters.fecundity: {susceptible: 0, early_only: 2, mixed: {early: 0.5, late: 0.8}}}
checks:
  - {against: mean-field}
  - {against: theory, quantity: equilibrium, variables: occupancy, from: 350}
control: parameters.disturbance
