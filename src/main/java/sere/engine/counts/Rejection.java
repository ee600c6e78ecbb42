package sere.engine.counts;

import java.util.Arrays;
import sere.engine.site.Census;
import sere.engine.site.Clock;
import sere.random.AliasTable;
import sere.random.RandomStream;

/**
 * One event at a time, at a cost that does not depend on the number of species.
 *
 * <p>Candidates come from an alias table of fixed {@link Bounds}. It is exact because it stops at
 * the very event that takes a count out of its band, and draws new bands before going on. The
 * widths of the bands affect only its speed.
 */
final class Rejection {
  private static final int DOUBTFUL = -1;
  private static final int STATE_BITS = 16;
  private static final int STATE_MASK = (1 << STATE_BITS) - 1;

  private final Channels channels;
  private final Census census;
  private final Clock clock;
  private final RandomStream random;
  private final Bounds bounds;
  private final AliasTable table;
  private final int[] moves;
  private final long[] floors;
  private final double[] inflow;
  private final double[] outflow;

  /** New bands cost about as much as this many doubtful candidates. */
  private final int allowance;

  /** How many events the bands are meant to last. */
  private double lifetime;

  private int doubtsLeft;
  private boolean stale = true;
  private long rejected;

  Rejection(Channels channels, Census census, Clock clock, RandomStream random) {
    this.channels = channels;
    this.census = census;
    this.clock = clock;
    this.random = random;
    int states = census.counts().length;
    bounds = new Bounds(channels, states);
    table = new AliasTable(channels.size + 1);
    moves = new int[channels.size + 1];
    for (int channel = 0; channel < channels.size; channel++) {
      moves[channel] = channels.from[channel] << STATE_BITS | channels.to[channel];
    }
    moves[channels.size] = DOUBTFUL;
    floors = new long[states];
    inflow = new double[states];
    outflow = new double[states];
    allowance = channels.size + 24;
    lifetime = 8.0 * allowance;
  }

  /** Whether the next step must draw new bands. */
  boolean isStale() {
    return stale;
  }

  /** Runs one block of candidates, and gives the number of events. */
  long step(double deadline) {
    if (stale) {
      drawBands();
    }
    double rate = bounds.candidateRate();
    int candidates = (int) clock.open(rate, clock.blockFor(rate, deadline), deadline);
    rejected = 0;
    int stop = run(candidates);
    if (stop == 0) {
      clock.close();
      return candidates - rejected;
    }
    clock.closeAt(stop);
    review();
    return stop - rejected;
  }

  /** Gives the candidate that forced a stop, counted from 1, or 0 if none did. */
  private int run(int candidates) {
    long[] counts = census.counts();
    long[] ceilings = bounds.highCounts;
    for (int i = 0; i < candidates; i++) {
      int move = table.pick(random.nextLong());
      boolean spent = false;
      if (move == DOUBTFUL) {
        int channel = bounds.settle(counts, random);
        spent = --doubtsLeft <= 0;
        if (channel == Bounds.REJECTED) {
          rejected++;
          if (spent) {
            return i + 1;
          }
          continue;
        }
        move = moves[channel];
      }
      int from = move >>> STATE_BITS;
      int to = move & STATE_MASK;
      long room = (--counts[from] - floors[from]) | (ceilings[to] - ++counts[to]);
      if (room < 0 || spent) {
        return i + 1;
      }
    }
    return 0;
  }

  /** Narrows bands that wasted too many candidates, and widens those that were left too soon. */
  private void review() {
    long[] counts = census.counts();
    for (int state = 0; state < counts.length; state++) {
      stale |= counts[state] < bounds.lowCounts[state] || counts[state] > bounds.highCounts[state];
    }
    if (doubtsLeft <= 0) {
      stale = true;
      lifetime = Math.max(1, lifetime * 0.7);
    } else if (stale && doubtsLeft > allowance) {
      lifetime = Math.min(1e9, lifetime * 1.2);
    }
  }

  private void drawBands() {
    long[] counts = census.counts();
    double[] rates = bounds.sure;
    double total = channels.rates(counts, rates);
    Arrays.fill(inflow, 0);
    Arrays.fill(outflow, 0);
    for (int channel = 0; channel < channels.size; channel++) {
      outflow[channels.from[channel]] += rates[channel];
      inflow[channels.to[channel]] += rates[channel];
    }
    for (int state = 0; state < counts.length; state++) {
      double gains = total > 0 ? lifetime * (inflow[state] / total) : 0;
      double losses = total > 0 ? lifetime * (outflow[state] / total) : 0;
      double reach = Math.abs(gains - losses) + 2 * Math.sqrt(gains + losses);
      bounds.setBand(state, counts[state], Math.round(reach));
      // A floor of 1 stops the block at an extinction, so that it can be dated.
      floors[state] = Math.max(bounds.lowCounts[state], census.isWatched(state) ? 1 : 0);
    }
    bounds.update();
    if (bounds.candidateRate() > 0) {
      table.fill(bounds.sure, bounds.candidateRate(), moves);
    }
    doubtsLeft = 2 * allowance;
    stale = false;
  }
}
