package sere.model.theory;

import org.hipparchus.stat.descriptive.StreamingStatistics;
import sere.random.Streams;

/** The mean of a long, autocorrelated series. Its error comes from the means of long batches. */
public final class LongRunMean {
  /** Theory's random years are always the same, so that it gives one answer for a scenario. */
  public static final Streams YEARS = new Streams(0, 0, 0);

  private static final int BATCHES = 40;
  private static final double CLEAR_ERRORS = 3;

  private final StreamingStatistics batches = new StreamingStatistics();
  private final int batchLength;
  private double total;
  private double batchTotal;
  private long count;

  /** For a series of this many values. */
  public LongRunMean(int length) {
    batchLength = Math.max(1, length / BATCHES);
  }

  public void add(double value) {
    total += value;
    batchTotal += value;
    if (++count % batchLength == 0) {
      batches.addValue(batchTotal / batchLength);
      batchTotal = 0;
    }
  }

  public double value() {
    return total / (double) count;
  }

  public double error() {
    return batches.getStandardDeviation() / Math.sqrt((double) batches.getN());
  }

  /** 1 or -1 if the mean is clearly above or below zero, and otherwise 0. */
  public int sign() {
    boolean unclear = Math.abs(value()) <= CLEAR_ERRORS * error() + 1e-12;
    return unclear ? 0 : (int) Math.signum(value());
  }
}
