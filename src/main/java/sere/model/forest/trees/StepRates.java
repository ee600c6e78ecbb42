package sere.model.forest.trees;

import sere.model.forest.setup.Forest;
import sere.model.forest.setup.Rates;

/**
 * What one step does on one type of patch.
 *
 * @param growth centimetres, by layer and species
 * @param hazards by layer and species
 * @param seeds the recruits that a species would make if it held the whole canopy
 * @param outside the recruits that come to a patch from beyond the landscape
 */
record StepRates(double[][] growth, double[][] hazards, double[] seeds, double[] outside) {
  static StepRates of(Forest forest, int type) {
    int species = forest.species().size();
    double step = forest.setting().step();
    double exposure = step * forest.setting().patchArea();
    StepRates all =
        new StepRates(
            new double[forest.layers()][species],
            new double[forest.layers()][species],
            new double[species],
            new double[species]);
    for (int s = 0; s < species; s++) {
      Rates rates = forest.rates(s, type);
      for (int layer = 0; layer < forest.layers(); layer++) {
        all.growth[layer][s] = rates.growth().get(layer) * step;
        all.hazards[layer][s] = Deaths.hazard(rates.mortality().get(layer), step);
      }
      all.seeds[s] = rates.fecundity() * exposure;
      all.outside[s] = rates.recruits() * exposure;
    }
    return all;
  }
}
