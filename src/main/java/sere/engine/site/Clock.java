package sere.engine.site;

import sere.random.RandomStream;

/**
 * Exact time for a Poisson stream of candidate events, at a few draws for a whole block of them.
 *
 * <p>B candidates at rate R last Gamma(B) / R, and those before the last lie uniformly within that
 * time. So the number before a deadline is binomial, and the k-th of n lies at a Beta(k, n - k + 1)
 * share of the interval. An engine may give up a block at any candidate and start another at a new
 * rate: it decides from the past alone, and a Poisson stream has no memory.
 */
public final class Clock {
  private final RandomStream random;
  private double now;
  private double blockEnd;
  private long scattered;

  public Clock(RandomStream random, double now) {
    this.now = now;
    this.random = random;
  }

  public double now() {
    return now;
  }

  /**
   * Moves to the next event, or to the deadline if that is sooner, and says if it was the event.
   */
  public boolean tick(double rate, double deadline) {
    double next = now + random.exponential() / rate;
    // A rate of zero gives infinity or NaN, and neither is before the deadline.
    boolean inTime = next < deadline;
    now = inTime ? next : deadline;
    return inTime;
  }

  /** Starts a block of {@code most} candidates, and gives how many come before the deadline. */
  public long open(double rate, long most, double deadline) {
    double span = rate > 0 ? random.gamma((double) most) / rate : Double.POSITIVE_INFINITY;
    if (span < deadline - now) {
      blockEnd = now + span;
      scattered = most - 1;
      return most;
    }
    blockEnd = deadline;
    scattered = random.binomial(most - 1, (deadline - now) / span);
    return scattered;
  }

  /** Moves to the end of the block. */
  public void close() {
    now = blockEnd;
  }

  /** Moves to the time of a candidate, counted from 1, and gives up the rest of the block. */
  public void closeAt(long candidate) {
    if (candidate > scattered) {
      close();
    } else {
      double share = random.beta((double) candidate, (double) (scattered - candidate + 1));
      now = Math.min(blockEnd, now + share * (blockEnd - now));
    }
  }

  /**
   * A block size that usually reaches the deadline, and still ends within a fraction of a second.
   */
  public long blockFor(double rate, double deadline) {
    return (long) Math.min(1 << 22, 2 * rate * (deadline - now) + 32);
  }
}
