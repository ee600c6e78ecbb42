package sere.model.forest.trees;

import java.util.Arrays;
import sere.random.RandomStream;

/**
 * Kills each tree independently, at a cost that follows the deaths and not the cohorts.
 *
 * <p>A tree with hazard h lives with chance exp(-h): the chance that a Poisson process has no point
 * on a stretch of length h. All the trees' stretches are laid end to end, and one exponential
 * distance leads to the next death, past any number of cohorts that lose nobody. The deaths in a
 * cohort are therefore exactly binomial.
 */
final class Deaths {
  /** No tree survives this hazard, and it keeps sums finite. */
  private static final double CERTAIN = 800;

  /** Above this many expected deaths, one binomial draw is quicker. */
  private static final double MANY = 12;

  private final RandomStream random;
  private final long[] living;
  private int[] emptied = new int[16];
  private int emptiedCount;
  private double distance;

  /** Keeps each species' count of living trees up to date. */
  Deaths(RandomStream random, long[] living) {
    this.random = random;
    this.living = living;
    distance = random.exponential();
  }

  static double hazard(double rate, double years) {
    return Math.min(CERTAIN, rate * years);
  }

  /** The hazards of an event that every species survives with the same chance. */
  static double[] hazards(int species, double survival) {
    double[] hazards = new double[species];
    Arrays.fill(hazards, hazard(-StrictMath.log(survival), 1) + 0.0);
    return hazards;
  }

  /** Emptied cohorts keep their places until {@link #bury}. */
  void strike(Cohorts cohorts, int from, int to, double[] hazardBySpecies) {
    int[] trees = cohorts.trees;
    short[] species = cohorts.species;
    for (int i = pass(trees, species, from, to, hazardBySpecies);
        i < to;
        i = pass(trees, species, i + 1, to, hazardBySpecies)) {
      int dead = deathsAmong(trees[i], hazardBySpecies[species[i]]);
      living[species[i]] -= dead;
      trees[i] -= dead;
      if (trees[i] == 0) {
        if (emptiedCount == emptied.length) {
          emptied = Arrays.copyOf(emptied, 2 * emptiedCount);
        }
        emptied[emptiedCount++] = i;
      }
    }
  }

  /** Removes the emptied cohorts, which mixes the layers. */
  void bury(Cohorts cohorts) {
    Arrays.sort(emptied, 0, emptiedCount);
    while (emptiedCount > 0) {
      cohorts.remove(emptied[--emptiedCount]);
    }
  }

  /** Goes on to the next cohort that holds a death. */
  private int pass(int[] trees, short[] species, int from, int to, double[] hazards) {
    double left = distance;
    int i = from;
    for (; i < to; i++) {
      double stretch = hazards[species[i]] * trees[i];
      if (left < stretch) {
        break;
      }
      left -= stretch;
    }
    distance = left;
    return i;
  }

  private int deathsAmong(int trees, double hazard) {
    int dead = 0;
    int untried = trees;
    while (distance < hazard * untried) {
      untried -= Math.min(untried - 1, (int) (distance / hazard)) + 1;
      dead++;
      distance = random.exponential();
      if (hazard * untried > MANY) {
        return dead + (int) random.binomial(untried, -StrictMath.expm1(-hazard));
      }
    }
    distance -= hazard * untried;
    return dead;
  }
}
