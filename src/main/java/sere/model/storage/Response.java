package sere.model.storage;

import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Erf;
import sere.random.RandomStream;

/**
 * An environment, and how a species of fitness 1 and direction 1 responds to it. The environment is
 * measured from its middle, so that the other direction's response is the mirror image.
 */
public sealed interface Response {
  /** The environment that is as far up its law as z is up the standard normal one. */
  double environment(double z);

  /** The environment of a year that does not depend on the last. */
  default double independentYear(double z, RandomStream random) {
    return environment(z);
  }

  double of(double environment);

  double overlap();

  boolean fluctuates();

  /** A normal environment, and a response that rises in a straight line from zero. */
  record Linear(double sd, double overlap) implements Response {
    @Override
    public double environment(double z) {
      return sd * z;
    }

    @Override
    public double of(double environment) {
      return Math.max(0, environment + overlap / 2);
    }

    @Override
    public boolean fluctuates() {
      return sd > 0;
    }
  }

  /** A symmetric beta environment, and a response that is the Beta(a, b) density. */
  record Beta(double variability, double a, double b, double logBeta) implements Response {
    static Beta of(double variability, double specialization, double spread) {
      double a = specialization + 1;
      double b = specialization / (0.5 + spread / 2) - specialization + 1;
      return new Beta(variability, a, b, org.hipparchus.special.Beta.logBeta(a, b));
    }

    @Override
    public double environment(double z) {
      if (!fluctuates()) {
        return 0;
      }
      double tail = Erf.erfc(Math.abs(z) / Math.sqrt(2)) / 2;
      double shape = 1 / variability;
      // The distribution function may round to just under a half at the middle.
      double low =
          new BrentSolver(1e-14, 1e-17, 0)
              .solve(1000, x -> (x < 0.5 ? below(x, shape, shape) : 0.5) - tail, 0, 0.5);
      return Math.copySign(0.5 - low, z);
    }

    /** The law is drawn from directly, which is far quicker than inverting it. */
    @Override
    public double independentYear(double z, RandomStream random) {
      return fluctuates() ? random.beta(1 / variability, 1 / variability) - 0.5 : 0;
    }

    @Override
    public double of(double environment) {
      double fall = b > 1 ? (b - 1) * StrictMath.log(0.5 - environment) : 0;
      double rise = a > 1 ? (a - 1) * StrictMath.log(0.5 + environment) : 0;
      return StrictMath.exp(rise + fall - logBeta);
    }

    /** The area under both the density and its mirror image, which cross at a half. */
    @Override
    public double overlap() {
      return 2 * below(0.5, a, b);
    }

    @Override
    public boolean fluctuates() {
      return variability > 0;
    }

    private static double below(double x, double a, double b) {
      return org.hipparchus.special.Beta.regularizedBeta(x, a, b);
    }
  }
}
