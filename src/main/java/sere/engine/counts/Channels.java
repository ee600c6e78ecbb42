package sere.engine.counts;

import java.util.ArrayList;
import java.util.List;
import sere.engine.site.Propagule;
import sere.engine.site.SiteRules;
import sere.engine.site.Transition;

/**
 * Every way in which one site can change under global dispersal, as flat arrays.
 *
 * <p>A channel's rate is its weight, times the count of the state that it starts from, times the
 * rain of its propagule. No rate falls when a count rises, so bounds on counts are bounds on rates.
 */
final class Channels {
  /** The source of rain for transitions that need no propagule: always 1. */
  private static final int SPONTANEOUS = 0;

  final int size;
  final int[] from;
  final int[] to;
  private final int[] kind;
  private final double[] weight;

  private final double[] outsideRain;
  private final int[] firstSource;
  private final int[] sourceState;
  private final double[] sourceRain;

  /** The channels that can still fire, given the reachable states. */
  Channels(SiteRules rules, long sites, boolean[] live) {
    List<Propagule> arriving = new ArrayList<>();
    int channels = 0;
    int sources = 0;
    for (Transition transition : rules.transitions()) {
      channels += live[transition.from()] ? 1 : 0;
    }
    for (Propagule propagule : rules.propagules()) {
      if (SiteRules.arrives(propagule, live)) {
        arriving.add(propagule);
        sources += propagule.sources().size();
        for (Propagule.Landing landing : propagule.landings()) {
          channels += live[landing.from()] ? 1 : 0;
        }
      }
    }
    size = channels;
    from = new int[size];
    to = new int[size];
    kind = new int[size];
    weight = new double[size];
    outsideRain = new double[arriving.size() + 1];
    firstSource = new int[outsideRain.length + 1];
    sourceState = new int[sources];
    sourceRain = new double[sources];

    int next = 0;
    outsideRain[SPONTANEOUS] = 1;
    for (Transition transition : rules.transitions()) {
      if (live[transition.from()]) {
        define(next++, transition.from(), transition.to(), SPONTANEOUS, transition.rate());
      }
    }
    for (int k = 1; k <= arriving.size(); k++) {
      Propagule propagule = arriving.get(k - 1);
      outsideRain[k] = propagule.immigration();
      firstSource[k + 1] = firstSource[k];
      for (Propagule.Source source : propagule.sources()) {
        sourceState[firstSource[k + 1]] = source.state();
        sourceRain[firstSource[k + 1]++] = source.rate() / (double) sites;
      }
      for (Propagule.Landing landing : propagule.landings()) {
        if (live[landing.from()]) {
          define(next++, landing.from(), landing.to(), k, landing.chance());
        }
      }
    }
  }

  private void define(int channel, int start, int end, int propagule, double factor) {
    from[channel] = start;
    to[channel] = end;
    kind[channel] = propagule;
    weight[channel] = factor;
  }

  double rate(int channel, long[] counts) {
    return weight[channel] * rain(kind[channel], counts) * (double) counts[from[channel]];
  }

  /** Fills in every channel's rate at these counts, and gives their sum. */
  double rates(long[] counts, double[] rates) {
    int lastKind = SPONTANEOUS;
    double rain = 1;
    double total = 0;
    for (int channel = 0; channel < size; channel++) {
      if (kind[channel] != lastKind) {
        lastKind = kind[channel];
        rain = rain(lastKind, counts);
      }
      rates[channel] = weight[channel] * rain * (double) counts[from[channel]];
      total += rates[channel];
    }
    return total;
  }

  /** The rate at which one site receives a kind of propagule. */
  private double rain(int propagule, long[] counts) {
    double total = outsideRain[propagule];
    for (int i = firstSource[propagule]; i < firstSource[propagule + 1]; i++) {
      total += sourceRain[i] * (double) counts[sourceState[i]];
    }
    return total;
  }
}
