# For 'sere extinction --method splitting'. On 200 sites this plant lasts 2.2e17 years on average,
# so no plain run will ever lose it. The estimate is printed beside the exact value.
model: competition-colonization
title: "An extinction too rare for plain runs"
seed: 1
replicates: 100
time: {end: 1000, every: 10}
habitat: {sites: 200}
species:
  - {name: orchid, colonization: 0.2, mortality: 0.1, initial_count: 100}
