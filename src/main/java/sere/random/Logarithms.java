package sere.random;

/** Logarithms for inner loops. */
public final class Logarithms {
  private Logarithms() {}

  /** ln(1 + x) to a few units in the last place. Math.log1p is a slow native call on Java 17. */
  public static double ofOnePlus(double x) {
    double sum = 1 + x;
    // The quotient undoes the rounding of the sum.
    return sum == 1 ? x : Math.log(sum) * (x / (sum - 1));
  }
}
