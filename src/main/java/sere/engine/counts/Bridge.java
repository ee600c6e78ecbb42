package sere.engine.counts;

import org.jspecify.annotations.Nullable;
import sere.random.Bits;
import sere.random.RandomStream;

/**
 * Applies a batch of events that come in random order, up to the first that takes a count out of
 * its band, and almost always without drawing the order.
 *
 * <p>By the reflection principle, each {@link Barrier} is reached with a known chance. Those
 * chances add up to less than 1, so one draw can pick each barrier with its own chance, or none.
 * For a picked barrier an order is drawn from those that reach it, and is kept only if it reaches
 * no other first. Every order with an exit is thus kept with exactly its own probability (Karp and
 * Luby's way to sample a union), and what is left is the chance of no exit. Where some chance is
 * not small, the batch is cut at half its time and the halves are crossed in turn.
 */
final class Bridge {
  /** So few events are simply put in order. */
  private static final int FEWEST_UNORDERED = 8;

  private static final double LOG_2 = 0.6931471805599453;

  private final Channels channels;
  private final Bounds bounds;
  private final long[] counts;
  private final RandomStream random;
  private final long[] gains;
  private final long[] losses;
  private final double logBarriers;
  private long events;

  Bridge(Channels channels, Bounds bounds, long[] counts, RandomStream random) {
    this.channels = channels;
    this.bounds = bounds;
    this.counts = counts;
    this.random = random;
    gains = new long[counts.length];
    losses = new long[counts.length];
    logBarriers = StrictMath.log(2.0 * counts.length);
  }

  /** Minus the log of the largest chance allowed to a barrier. A long order is costly to draw. */
  double caution(long length) {
    return logBarriers + LOG_2 * (Long.SIZE - Long.numberOfLeadingZeros(length >> 6));
  }

  /** Applies so many events of each channel, and gives the time of an exit, or NaN with none. */
  double cross(long[] totals, double start, double end) {
    long length = tally(totals);
    if (length < FEWEST_UNORDERED) {
      return walk(totals, length, null, start, end);
    }
    double caution = caution(length);
    for (int state = 0; state < counts.length; state++) {
      if (ceiling(state).isLikelierThan(caution) || floor(state).isLikelierThan(caution)) {
        return halve(totals, start, end);
      }
    }
    int picked = Bits.index(random.nextLong(), 2 * counts.length);
    Barrier barrier = picked < counts.length ? ceiling(picked) : floor(picked - counts.length);
    // One barrier in so many is looked at, so its chance is multiplied by as many.
    double surprise = random.exponential() + logBarriers;
    if (barrier.isLikelierThan(surprise) && barrier.chance() > Math.exp(-surprise)) {
      return walk(totals, length, barrier, start, end);
    }
    return applyAll(length);
  }

  /** The events applied since the last call. */
  long takeEvents() {
    long taken = events;
    events = 0;
    return taken;
  }

  private long tally(long[] totals) {
    for (int state = 0; state < counts.length; state++) {
      gains[state] = 0;
      losses[state] = 0;
    }
    long length = 0;
    for (int channel = 0; channel < totals.length; channel++) {
      losses[channels.from[channel]] += totals[channel];
      gains[channels.to[channel]] += totals[channel];
      length += totals[channel];
    }
    return length;
  }

  private Barrier ceiling(int state) {
    return new Barrier(
        state, true, bounds.highCounts[state] - counts[state] + 1, gains[state], losses[state]);
  }

  private Barrier floor(int state) {
    return new Barrier(
        state, false, counts[state] - bounds.lowCounts[state] + 1, losses[state], gains[state]);
  }

  private double halve(long[] totals, double start, double end) {
    long[] early = new long[totals.length];
    long[] late = new long[totals.length];
    for (int channel = 0; channel < totals.length; channel++) {
      early[channel] = random.binomial(totals[channel], 0.5);
      late[channel] = totals[channel] - early[channel];
    }
    double middle = start + (end - start) / 2;
    double exit = cross(early, start, middle);
    return Double.isNaN(exit) ? cross(late, middle, end) : exit;
  }

  /** Follows an order that reaches the barrier, or any order if there is none. */
  private double walk(long[] totals, long length, @Nullable Barrier aim, double start, double end) {
    Order order = new Order(channels, totals, length, aim);
    long[] moved = counts.clone();
    for (long step = 1; step <= length; step++) {
      int channel = order.next(random);
      int from = channels.from[channel];
      int to = channels.to[channel];
      boolean fell = --moved[from] < bounds.lowCounts[from];
      boolean rose = ++moved[to] > bounds.highCounts[to];
      if (fell || rose) {
        // An event that reaches two barriers belongs to the floor.
        if (aim != null && (aim.isCeiling() == fell || aim.state() != (fell ? from : to))) {
          break;
        }
        System.arraycopy(moved, 0, counts, 0, counts.length);
        events += step;
        return Math.min(
            end, start + (end - start) * random.beta((double) step, (double) (length - step + 1)));
      }
    }
    return applyAll(length);
  }

  private double applyAll(long length) {
    for (int state = 0; state < counts.length; state++) {
      counts[state] += gains[state] - losses[state];
    }
    events += length;
    return Double.NaN;
  }
}
