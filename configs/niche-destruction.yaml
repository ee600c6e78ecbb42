# In year 20, 0.6 of a small habitat is destroyed. What follows depends on why the species coexist.
# Expect: late, which here is a poor colonizer, fades, and most runs lose it by year 1,000.
# Now let the two coexist by the niche alone, and late stays, on 0.34 of the sites:
#   --set parameters.colonization=0.7 --set parameters.alpha=1 --set parameters.succession=0.1
model: successional-niche
title: Destruction under the colonization trade-off
seed: 1
replicates: 100
time: {end: 1000, every: 10}
habitat: {sites: 1000}
parameters: {colonization: 0.1, alpha: 10, succession: 10, disturbance: 0.04}
initial: equilibrium
events:
  - {at: 20, destroy: 0.6}
