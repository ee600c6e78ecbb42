package sere.model.lottery.rain;

import sere.random.Logarithms;

/** Sums of numbers that are known by their logarithms. */
final class Logs {
  /** A term whose logarithm is this far below a sum's does not change it. */
  static final double NEGLIGIBLE = 38;

  private Logs() {}

  static double sum(double first, double second) {
    double larger = Math.max(first, second);
    double gap = Math.abs(first - second);
    return gap < NEGLIGIBLE ? larger + Logarithms.ofOnePlus(Math.exp(-gap)) : larger;
  }
}
