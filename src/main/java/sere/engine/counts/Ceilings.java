package sere.engine.counts;

import java.util.Arrays;

/**
 * A ceiling over each count, with the states' padded sites laid end to end so that a position names
 * a state and one of its sites, real or padding.
 */
final class Ceilings {
  final long[] heights;
  final long[] starts;

  /** Each span's rate with every count at its ceiling. */
  final double[] rates;

  private final Spans spans;
  private final Flows flows;
  private final double[] riskSteps;

  /** The state at the start of each equal stretch of positions. */
  private final int[] guide;

  private int guideShift;

  Ceilings(Spans spans) {
    this.spans = spans;
    int states = spans.rules.states();
    heights = new long[states];
    starts = new long[states + 1];
    rates = new double[spans.all.length];
    flows = new Flows(states);
    riskSteps = new double[states + 1];
    guide = new int[Integer.highestOneBit(8 * states)];
  }

  /** Raises ceilings that should last for so many events, and gives the total rate at them. */
  double raise(long[] counts, double lifetime) {
    expectFlows(counts, lifetime);
    for (int state = 0; state < counts.length; state++) {
      heights[state] = counts[state] + flows.rise(state, 2);
    }
    double total = spans.rates(heights, starts, rates);
    long positions = starts[counts.length];
    guideShift = Long.SIZE - Long.numberOfLeadingZeros(positions / guide.length);
    for (int i = 0, state = 0; (long) i << guideShift < positions; i++) {
      while (starts[state + 1] <= (long) i << guideShift) {
        state++;
      }
      guide[i] = state;
    }
    return total;
  }

  private void expectFlows(long[] counts, double lifetime) {
    double time = lifetime / spans.rates(counts, starts, rates);
    flows.clear();
    Arrays.fill(riskSteps, 0);
    for (int i = 0; i < rates.length; i++) {
      if (rates[i] > 0) {
        Spans.Span span = spans.all[i];
        double risk = rates[i] * time / (double) (starts[span.end()] - starts[span.first()]);
        flows.gain(span.to(), rates[i] * time);
        riskSteps[span.first()] += risk;
        riskSteps[span.end()] -= risk;
      }
    }
    double risk = 0;
    for (int state = 0; state < counts.length; state++) {
      risk += riskSteps[state];
      flows.lose(state, Math.max(0, risk) * (double) counts[state]);
    }
  }

  /** The state at a position, which is known to be no earlier than {@code first}. */
  int stateAt(long position, int first) {
    int state = Math.max(first, guide[(int) (position >>> guideShift)]);
    // One step with no branch is nearly always enough.
    state += (int) ((starts[state + 1] - position - 1) >>> 63);
    while (starts[state + 1] <= position) {
      state++;
    }
    return state;
  }
}
