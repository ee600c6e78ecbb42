# A pattern for your own data: a stand table of stems per hectare, three layers, yearly chances of
# death, and heights by species. A storm fells 40% of the trees in year 40. Birch falls from most
# of the canopy to almost none, and beech rises from the understory. The inventory and the rates are
# made up.
model: ppa
title: A birch wood from its inventory
seed: 1
replicates: 50
time: {end: 200, every: 5, step: 1}
habitat: {sites: 4, patch_area: 10000}
inventory:
  file: forest-inventory.csv
  columns: {species: sp, diameter: dbh_class, count: stems_ha}
parameters:
  emigration: 0.2
  recruit_diameter: 1
  census_diameter: 5
  diameter_classes: [10, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100]
defaults: {crown_exponent: 1.4, height_exponent: 0.6}
species:
  - {name: birch, crown_coefficient: 0.27, height_coefficient: 3.1, fecundity: 0.02,
     growth_1: 0.55, growth_2: 0.08, growth_3: 0.03,
     annual_mortality_1: 0.025, annual_mortality_2: 0.12, annual_mortality_3: 0.3}
  - {name: oak, crown_coefficient: 0.33, height_coefficient: 2.5, fecundity: 0.006,
     growth_1: 0.42, growth_2: 0.12, growth_3: 0.04,
     annual_mortality_1: 0.005, annual_mortality_2: 0.035, annual_mortality_3: 0.12}
  - {name: beech, crown_coefficient: 0.4, height_coefficient: 2.8, fecundity: 0.005, recruits: 2,
     growth_1: 0.4, growth_2: 0.17, growth_3: 0.08,
     annual_mortality_1: 0.007, annual_mortality_2: 0.015, annual_mortality_3: 0.035}
events:
  - {at: 40, disturb: 0.4}
output: {profiles: [0, 50, 100]}
