# Levins' model on a small habitat, quick enough to measure the rule's false alarms with --seeds.
# Nearest-neighbour dispersal, the second control, must not pass for the mean field.
title: One species grows to its equilibrium
scenario:
  model: competition-colonization
  seed: 1
  replicates: 100
  time: {end: 10, every: 0.5}
  habitat: {width: 50, height: 50}
  species:
    - {name: x, colonization: 1, mortality: 0.4, initial: 0.1}
checks:
  - {against: mean-field}
control: [species.x.colonization, {set: {dispersal.kernel: von-neumann}}]
