package sere.engine.counts;

import java.util.Arrays;
import sere.engine.site.Census;
import sere.engine.site.Clock;
import sere.random.AliasTable;
import sere.random.Bits;
import sere.random.RandomStream;

/**
 * One event at a time, at a cost that does not depend on the number of species.
 *
 * <p>Every count is padded up to its {@link Ceilings ceiling}, which fixes the rates of the {@link
 * Spans} for an alias table. A candidate picks a parent and a target among the padded sites, and
 * happens if both are real, so each change has exactly its rate. The run stops at the very event
 * that passes a ceiling, and new ones are raised. Their heights affect only speed.
 */
final class Rejection {
  private static final int BLOCK = 1 << 16;

  private final Spans spans;
  private final Census census;
  private final Clock clock;
  private final RandomStream random;
  private final Ceilings ceilings;
  private final AliasTable table;
  private final int[] labels;

  /** New ceilings cost about as much as this many failed candidates. */
  private final int allowance;

  /** How many events the ceilings are meant to last. */
  private double lifetime;

  private double rate;
  private int failuresLeft;
  private boolean stale = true;

  Rejection(Spans spans, Census census, Clock clock, RandomStream random) {
    this.spans = spans;
    this.census = census;
    this.clock = clock;
    this.random = random;
    ceilings = new Ceilings(spans);
    labels = new int[Math.max(1, spans.all.length)];
    Arrays.setAll(labels, i -> i);
    table = new AliasTable(labels.length);
    allowance = 2 * spans.all.length + 16;
    lifetime = 8.0 * allowance;
  }

  /** Tells it that the counts have been changed by something else. */
  void forgetCeilings() {
    stale = true;
  }

  /** Runs one block of candidates, and gives the number of events. */
  long step(double deadline) {
    if (stale) {
      rate = ceilings.raise(census.counts(), lifetime);
      if (rate > 0) {
        table.fill(ceilings.rates, rate, labels);
      }
      failuresLeft = 2 * allowance;
      stale = false;
    }
    int candidates = clock.open(rate, BLOCK, deadline);
    int failuresBefore = failuresLeft;
    int stop = run(candidates);
    if (stop == 0) {
      clock.close();
    } else {
      clock.reach(stop);
      review();
    }
    return (long) (stop == 0 ? candidates : stop) - (failuresBefore - failuresLeft);
  }

  /** Gives the candidate that forced a stop, counted from 1, or 0 if none did. */
  private int run(int candidates) {
    long[] counts = census.counts();
    long[] starts = ceilings.starts;
    long[] heights = ceilings.heights;
    for (int i = 0; i < candidates; i++) {
      Spans.Span span = spans.all[table.pick(random.nextLong())];
      long bits = random.nextLong();
      long start = starts[span.first()];
      long length = starts[span.end()] - start;
      long position = start + Bits.longIndex(bits, length);
      int from = ceilings.stateAt(position, span.first());
      // With no source the parent is -1, which is under any count.
      int none = span.source() >> 31;
      int source = span.source() & ~none;
      long parent = Bits.longIndex(Bits.longRemainder(bits, length), heights[source]) | none;
      if (((parent - counts[source]) & (position - starts[from] - counts[from])) >= 0) {
        if (--failuresLeft <= 0) {
          return i + 1;
        }
      } else {
        long room = heights[span.to()] - ++counts[span.to()];
        if ((--counts[from] == 0 && census.isWatched(from)) || room < 0) {
          return i + 1;
        }
      }
    }
    return 0;
  }

  /** Lowers ceilings that wasted too many candidates, and lifts those that were passed too soon. */
  private void review() {
    stale = true;
    if (failuresLeft <= 0) {
      lifetime = Math.max(1, lifetime * 0.7);
    } else if (failuresLeft > allowance) {
      lifetime = Math.min(1e9, lifetime * 1.2);
    }
  }
}
