package sere.engine.counts;

import sere.random.RandomStream;

/**
 * A band around each count, and the bounds on every rate that hold while counts stay inside.
 *
 * <p>Candidates come at the sum of the upper bounds. One that falls under a channel's lower bound
 * is a sure event, whatever the counts are. One that falls between its bounds is doubtful, and is
 * settled against the true rate. Each channel thus fires at exactly its rate.
 */
final class Bounds {
  static final int REJECTED = -1;

  final long[] lowCounts;
  final long[] highCounts;

  /** Each channel's lower bound, then the sum of the doubtful parts. */
  final double[] sure;

  private final Channels channels;
  private final double[] cumulativeDoubt;
  private double sureTotal;

  Bounds(Channels channels, int states) {
    this.channels = channels;
    lowCounts = new long[states];
    highCounts = new long[states];
    sure = new double[channels.size + 1];
    cumulativeDoubt = new double[channels.size];
  }

  void setBand(int state, long count, long reach) {
    lowCounts[state] = Math.max(0, count - reach);
    highCounts[state] = count + reach;
  }

  /** Derives the bounds on rates from the bands. */
  void update() {
    sureTotal = channels.rates(lowCounts, sure);
    channels.rates(highCounts, cumulativeDoubt);
    double doubt = 0;
    for (int channel = 0; channel < channels.size; channel++) {
      doubt += cumulativeDoubt[channel] - sure[channel];
      cumulativeDoubt[channel] = doubt;
    }
    sure[channels.size] = doubt;
  }

  double sureRate() {
    return sureTotal;
  }

  double doubtfulRate() {
    return sure[channels.size];
  }

  double candidateRate() {
    return sureTotal + doubtfulRate();
  }

  /** Draws a doubtful candidate, and gives the channel that fires or {@link #REJECTED}. */
  int settle(long[] counts, RandomStream random) {
    double point = random.nextDouble() * doubtfulRate();
    int channel = 0;
    for (int span = channels.size; span > 1; span -= span / 2) {
      channel += cumulativeDoubt[channel + span / 2 - 1] <= point ? span / 2 : 0;
    }
    double height = point - (channel == 0 ? 0 : cumulativeDoubt[channel - 1]);
    return height < channels.rate(channel, counts) - sure[channel] ? channel : REJECTED;
  }
}
