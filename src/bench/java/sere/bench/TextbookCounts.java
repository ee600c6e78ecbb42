package sere.bench;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Gillespie's direct method for a hierarchy under global dispersal: all rates, for every event. */
record TextbookCounts(Hierarchy model, SplittableRandom random) {
  /** Gives the number of state changes. */
  long run() {
    double[] counts = Arrays.stream(model.initial()).asDoubleStream().toArray();
    double sites = (double) model.sites();
    double[] mortality = model.mortality();
    double[] rain = Arrays.stream(model.colonization()).map(rate -> rate / sites).toArray();
    double[] takeable = new double[counts.length];
    double[] sums = new double[counts.length];
    long changes = -1;
    for (double time = 0; time < model.end(); changes++) {
      double sum = 0;
      double free = sites;
      for (int i = 0; i < counts.length; i++) {
        free -= counts[i];
        takeable[i] = free;
        sum += counts[i] * (mortality[i] + rain[i] * free);
        sums[i] = sum;
      }
      time += random.nextExponential() / sum;
      double point = random.nextDouble() * sum;
      int actor = 0;
      while (actor < counts.length - 1 && sums[actor] <= point) {
        actor++;
      }
      if (sums[actor] - point <= counts[actor] * mortality[actor]) {
        counts[actor]--;
      } else {
        counts[actor]++;
        evict(counts, actor + 1, random.nextDouble() * takeable[actor]);
      }
    }
    return changes;
  }

  /**
   * Takes the site at this position among the worse competitors' sites, and then the empty ones.
   */
  private static void evict(double[] counts, int first, double position) {
    double passed = 0;
    for (int loser = first; loser < counts.length; loser++) {
      passed += counts[loser];
      if (position < passed) {
        counts[loser]--;
        return;
      }
    }
  }
}
