package sere.random;

/**
 * Exact Poisson variates for a mean that changes with every draw.
 *
 * <p>Small means use inversion. The rest use transformed rejection with a squeeze (PTRS; Hörmann
 * 1993, Insurance: Mathematics and Economics 12:39), whose cost does not depend on the mean.
 */
final class Poisson {
  private static final double SMALLEST_MEAN_FOR_REJECTION = 10;

  private Poisson() {}

  static long sample(RandomStream random, double mean) {
    return mean >= SMALLEST_MEAN_FOR_REJECTION
        ? byRejection(random, mean)
        : byInversion(random, mean);
  }

  private static long byInversion(RandomStream random, double mean) {
    double u = random.nextDouble();
    if (!(u >= 1 - mean)) {
      return 0;
    }
    double none = Math.exp(-mean);
    while (true) {
      double mass = none;
      for (int k = 0; mass > 0; mass *= mean / ++k) {
        if (u < mass) {
          return k;
        }
        u -= mass;
      }
      u = random.nextDouble();
    }
  }

  private static long byRejection(RandomStream random, double mean) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    // The whole part is kept aside, since a double cannot hold a huge mean plus a fraction.
    double whole = Math.floor(mean);
    double centre = mean - whole + 0.43;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double margin = 0.5 - Math.abs(u);
      double excess = Math.floor((2 * a / margin + b) * u + centre);
      if (margin >= 0.07 && (0.9277 - v) * (b - 2) >= 3.6224) {
        return (long) whole + (long) excess;
      }
      if (excess >= -whole && (margin >= 0.013 || v <= margin)) {
        double height = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (margin * margin) + b);
        if (liesUnderMass(height, whole + excess, excess + 1 - (mean - whole), mean)) {
          return (long) whole + (long) excess;
        }
      }
    }
  }

  /** Stirling's series about k + 1, which is {@code d} above the mean, so nothing large cancels. */
  private static boolean liesUnderMass(double height, double k, double d, double mean) {
    return Math.log(height * mean * Math.sqrt(2 * Math.PI / (k + 1)))
        <= d - (k + 1) * Logarithms.ofOnePlus(d / mean) - Logarithms.stirlingError(k);
  }
}
