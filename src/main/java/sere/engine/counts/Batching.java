package sere.engine.counts;

import sere.engine.site.Census;
import sere.engine.site.Clock;
import sere.random.Logarithms;
import sere.random.RandomStream;

/**
 * About the square root of N events for the price of one multinomial draw.
 *
 * <p>No count can move by more than B in B candidates, so {@link Bounds} that wide cannot fail.
 * Sure events do not depend on the counts or on their order. The run of them before the first
 * doubtful candidate therefore has a geometric length and multinomial contents, and that candidate
 * meets the true counts. A state with at most B sites has no sure losses, so an extinction always
 * falls on the last candidate of a batch, whose time the clock knows.
 */
final class Batching {
  /** What a batch costs, in events by rejection: a fixed part, and a binomial for each channel. */
  private static final double FIXED_COST = 20;

  private static final double CHANNEL_COST = 9;

  private final Channels channels;
  private final Census census;
  private final Clock clock;
  private final RandomStream random;
  private final Bounds bounds;
  private final double[] cumulativeSure;
  private final double breakEven;
  private long reach;

  Batching(Channels channels, Census census, Clock clock, RandomStream random, long sites) {
    this.channels = channels;
    this.census = census;
    this.clock = clock;
    this.random = random;
    bounds = new Bounds(channels, census.counts().length);
    cumulativeSure = new double[channels.size];
    breakEven = breakEven(channels);
    reach = (long) Math.sqrt((double) sites / 8) + 1;
  }

  /** Whether batches could ever pay on so many sites: none averages half their square root. */
  static boolean couldPay(Channels channels, long sites) {
    return channels.size > 0 && Math.sqrt((double) sites) / 2 > breakEven(channels);
  }

  private static double breakEven(Channels channels) {
    return FIXED_COST + CHANNEL_COST * channels.size;
  }

  /** Sets the bounds for the next batch, and says whether it should beat rejection. */
  boolean prepare() {
    long[] counts = census.counts();
    for (int state = 0; state < counts.length; state++) {
      bounds.setBand(state, counts[state], reach);
    }
    bounds.update();
    double doubt = bounds.doubtfulRate() / bounds.candidateRate();
    // Close to the mean of a geometric length cut off at the reach.
    boolean pays = bounds.sureRate() > 0 && 1 / (doubt + 0.6 / (double) reach) > breakEven;
    if (!pays) {
      adaptReach(doubt);
    }
    return pays;
  }

  /** Runs the prepared batch, and gives the number of events. */
  long step(double deadline) {
    double doubt = bounds.doubtfulRate() / bounds.candidateRate();
    double gap = Math.floor(random.exponential() / -Logarithms.ofOnePlus(-doubt));
    boolean endsInDoubt = gap < (double) reach;
    long length = endsInDoubt ? (long) gap + 1 : reach;
    long candidates = clock.open(bounds.candidateRate(), length, deadline);
    boolean settles = endsInDoubt && candidates == length;
    long events = settles ? candidates - 1 : candidates;
    applySure(events);
    if (settles) {
      int channel = bounds.settle(census.counts(), random);
      if (channel != Bounds.REJECTED) {
        census.move(channels.from[channel], channels.to[channel], 1);
        events++;
      }
    }
    clock.close();
    adaptReach(doubt);
    return events;
  }

  private void applySure(long events) {
    double sum = 0;
    for (int channel = 0; channel < channels.size; channel++) {
      sum += bounds.sure[channel];
      cumulativeSure[channel] = sum;
    }
    // From the last channel back, so that the first with any weight has a chance of exactly 1.
    long left = events;
    for (int channel = channels.size - 1; left > 0; channel--) {
      long fired = random.binomial(left, bounds.sure[channel] / cumulativeSure[channel]);
      census.move(channels.from[channel], channels.to[channel], fired);
      left -= fired;
    }
  }

  /** Doubt grows in step with the reach, and batches are longest when their product is 1.26. */
  private void adaptReach(double doubt) {
    if (doubt > 0) {
      reach = (long) Math.min(1e9, Math.sqrt(1.26 * (double) reach / doubt)) + 1;
    }
  }
}
