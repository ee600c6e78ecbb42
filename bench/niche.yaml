# The successional niche on the grid of W2, with the same rates of colonization and clearing.
model: successional-niche
title: The successional niche
seed: 1
replicates: 3
time: {end: 200, every: 2}
habitat: {width: 512, height: 512}
dispersal: {kernel: von-neumann}
parameters: {colonization: 0.25, alpha: 6.4, succession: 0.1, disturbance: 0.1}
initial: {susceptible: 0.3, early_only: 0.3}
