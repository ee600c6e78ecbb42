package sere.model.forest.setup;

import java.util.List;

/**
 * Events that strike whole patches.
 *
 * @param rate the inverse of the mean age of a patch, under either regime
 * @param survival a tree's chance of living through one, in each layer from the top
 */
public record Disturbance(double rate, Regime regime, List<Double> survival) {
  /** A patch is due when it has gone this far through its cycle: 1, less any rounding. */
  public static final double FULL_CYCLE = 1 - 1e-9;

  /** When a patch is struck. */
  public enum Regime {
    /** At any age alike. */
    RANDOM,
    /** At the age of 2 / rate. */
    PERIODIC
  }

  public boolean isPeriodic() {
    return regime == Regime.PERIODIC;
  }

  public boolean leavesSurvivors() {
    return survival.stream().anyMatch(chance -> chance > 0);
  }

  /** The share of the patches that are struck in a step of so many years. */
  public double shareIn(double years) {
    return isPeriodic() ? rate * years / 2 : -StrictMath.expm1(-rate * years);
  }
}
