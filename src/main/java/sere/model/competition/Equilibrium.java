package sere.model.competition;

import java.util.List;

/** The stable abundances of a strict hierarchy, solved from the best competitor down. */
final class Equilibrium {
  private Equilibrium() {}

  /** Tilman's eq. 7, with immigration and destruction. An excluded species stands at 0. */
  static double[] of(Competition community, double intact) {
    List<Species> species = community.species();
    double[] p = new double[species.size()];
    for (int i = 0; i < p.length; i++) {
      double open = intact;
      double loss = species.get(i).mortality();
      for (int j = 0; j < i; j++) {
        open -= p[j];
        loss += species.get(j).colonization() * p[j] + species.get(j).immigration();
      }
      p[i] = settle(species.get(i), Math.max(0, open), loss);
    }
    return p;
  }

  /** The stable root of (cp + h)(open - p) = loss p. */
  private static double settle(Species species, double open, double loss) {
    double c = species.colonization();
    double supply = species.immigration() * open;
    double growth = c * open - species.immigration() - loss;
    double root = Math.sqrt(growth * growth + 4 * c * supply);
    if (growth > 0) {
      return (growth + root) / (2 * c);
    }
    return supply > 0 ? 2 * supply / (root - growth) : 0;
  }
}
