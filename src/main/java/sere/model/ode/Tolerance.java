package sere.model.ode;

/** The error allowed to each variable in one step: so much, plus this share of its size. */
public record Tolerance(double[] absolute, double[] relative) {
  /** What extrapolation can still resolve. */
  private static final double FINEST = 1e-13;

  double at(int variable, double size) {
    return absolute[variable] + Math.max(FINEST, relative[variable]) * Math.abs(size);
  }
}
