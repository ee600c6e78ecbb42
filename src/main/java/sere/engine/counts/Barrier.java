package sere.engine.counts;

/**
 * The first count outside one side of a band, and the steps that a batch takes in random order.
 *
 * @param distance the net steps toward it that would reach it
 */
record Barrier(int state, boolean isCeiling, long distance, long toward, long away) {
  /** False only if the chance of reaching it is surely at most exp(-surprise). */
  static boolean isLikelierThan(double surprise, long distance, long toward, long away) {
    return toward >= distance
        && 2.0 * (double) distance * (double) (distance - toward + away)
            < surprise * (double) (toward + away + 1);
  }

  /**
   * Mirroring an order from where it first arrives gives any order with {@code away + distance}
   * steps toward the barrier. The chance is the number of those over the number of all: a ratio of
   * binomial coefficients.
   */
  double chance() {
    double chance = 1;
    for (long steps = toward + 1; steps <= away + distance; steps++) {
      chance *= (double) Math.max(0, steps - distance) / (double) steps;
    }
    return chance;
  }
}
