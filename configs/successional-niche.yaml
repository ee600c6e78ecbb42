# An early species that is no better at colonizing than the late one, and still persists, because
# it takes years to be shaded out (Pacala & Rees 1998).
# Expect: mixed sites peak near 0.55 at about year 10, then give way to resistant ones. In the end
# late holds 0.94 of the sites and early 0.13. Try --set parameters.succession=5: early is lost.
model: successional-niche
title: The successional niche
seed: 1
replicates: 50
time: {end: 100, every: 1}
habitat: {sites: 10000}
parameters: {colonization: 0.7, alpha: 1, succession: 0.1, disturbance: 0.04}
initial: {susceptible: 0.01, early_only: 0.03}
