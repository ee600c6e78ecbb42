package sere.random;

/** Logarithms for inner loops. */
public final class Logarithms {
  private static final double[] STIRLING_ERRORS = stirlingErrors(32);

  private Logarithms() {}

  /** ln(1 + x) to a few units in the last place. Math.log1p is a slow native call on Java 17. */
  public static double ofOnePlus(double x) {
    double sum = 1 + x;
    // The quotient undoes the rounding of the sum.
    return sum == 1 ? x : Math.log(sum) * (x / (sum - 1));
  }

  /** ln k! less Stirling's approximation to it, taken at k + 1. */
  static double stirlingError(double k) {
    if (k < STIRLING_ERRORS.length) {
      return STIRLING_ERRORS[(int) k];
    }
    double x = 1 / (k + 1);
    double square = x * x;
    return x * (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260 - square / 1680)));
  }

  private static double[] stirlingErrors(int count) {
    double[] errors = new double[count];
    double logFactorial = 0;
    for (int k = 0; k < count; k++) {
      errors[k] = logFactorial - (k + 0.5) * Math.log(k + 1) + k + 1 - Math.log(2 * Math.PI) / 2;
      logFactorial += Math.log(k + 1);
    }
    return errors;
  }
}
