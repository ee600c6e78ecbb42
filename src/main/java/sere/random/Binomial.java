package sere.random;

/**
 * Exact binomial variates for parameters that change with every draw, up to 2^53 trials.
 *
 * <p>Small means use inversion. The rest use transformed rejection with a squeeze (BTRS; Hörmann
 * 1993, J. Statist. Comput. Simul. 46:101), whose cost does not depend on the mean.
 */
final class Binomial {
  private static final double SMALLEST_MEAN_FOR_REJECTION = 10;

  private Binomial() {}

  static long sample(RandomStream random, long trials, double chance) {
    if (chance > 0.5) {
      return trials - sample(random, trials, 1 - chance);
    }
    if (trials == 0 || chance <= 0) {
      return 0;
    }
    double n = (double) trials;
    return n * chance < SMALLEST_MEAN_FOR_REJECTION
        ? byInversion(random, n, chance)
        : byRejection(random, n, chance);
  }

  private static long byInversion(RandomStream random, double n, double p) {
    double odds = p / (1 - p);
    double none = Math.exp(n * Logarithms.ofOnePlus(-p));
    while (true) {
      double u = random.nextDouble();
      double mass = none;
      for (int k = 0; mass > 0; k++) {
        if (u < mass) {
          return k;
        }
        u -= mass;
        mass *= odds * (n - k) / (k + 1);
      }
    }
  }

  private static long byRejection(RandomStream random, double n, double p) {
    double variance = n * p * (1 - p);
    double sd = Math.sqrt(variance);
    double b = 1.15 + 2.53 * sd;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double centre = n * p + 0.5;
    double squeeze = 0.92 - 4.2 / b;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double margin = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / margin + b) * u + centre);
      if (margin >= 0.07 && v <= squeeze) {
        return (long) k;
      }
      if (k >= 0 && k <= n) {
        double height = v * (2.83 + 5.1 / b) * sd / (a / (margin * margin) + b);
        if (liesUnderMass(height, k, n, p, variance)) {
          return (long) k;
        }
      }
    }
  }

  /** Whether the height is at most the mass at k, as a share of the mass at the mode. */
  private static boolean liesUnderMass(
      double height, double k, double n, double p, double variance) {
    double mode = Math.floor((n + 1) * p);
    double d = k - mode;
    double logHeight = Math.log(height);
    double distance = Math.abs(d);
    if (distance < variance / 2 - 1) {
      // Kachitvichyanukul and Schmeiser's bounds around the normal curve settle most cases.
      double share = distance / variance;
      double normal = -0.5 * distance * share;
      double slack = share * (((distance / 3 + 0.625) * distance + 1.0 / 6) / variance + 0.5);
      if (Math.abs(logHeight - normal) > slack) {
        return logHeight < normal;
      }
    }
    // Stirling's series, arranged so that no terms as large as n cancel.
    return logHeight
        <= d * Math.log((n - k + 1) * p / ((k + 1) * (1 - p)))
            - (mode + 0.5) * Logarithms.ofOnePlus(d / (mode + 1))
            - (n - mode + 0.5) * Logarithms.ofOnePlus(-d / (n - mode + 1))
            + (Logarithms.stirlingError(mode) - Logarithms.stirlingError(k))
            + (Logarithms.stirlingError(n - mode) - Logarithms.stirlingError(n - k));
  }
}
