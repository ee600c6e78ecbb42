# One species on a ring, seeding its two neighbours, is the contact process. At the critical ratio
# of colonization to mortality, 3.29785, a full ring thins as t^-0.1595 (Hinrichsen 2000,
# arXiv:cond-mat/0001070). The mean field would settle at 0.70.
title: The critical contact process
scenario:
  model: competition-colonization
  seed: 1
  replicates: 32
  time: {end: 300, every: 10}
  habitat: {width: 10000, height: 1}
  dispersal: {kernel: von-neumann}
  species:
    - {name: x, colonization: 3.29785, mortality: 1, initial: 1}
checks:
  - {against: power-law, exponent: -0.1595, from: 20}
control: species.x.colonization
