package sere.engine.lattice;

import sere.engine.site.Propagule;
import sere.engine.site.Transition;

/**
 * The propagules of one kind that take one route. A transition is one that a site sends to itself.
 *
 * @param rates the rate at which a slot with each code sends them
 * @param takes whether they can change a slot with each code
 * @param leastYield the lowest chance that a source and a target, met at the top rate, do anything
 */
record Spray(int move, double[] rates, boolean[] takes, double topRate, double leastYield) {
  static Spray of(Propagule propagule, double share, int move, int codes) {
    double[] rates = new double[codes];
    for (Propagule.Source source : propagule.sources()) {
      rates[source.state()] += source.rate() * share;
    }
    double top = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Propagule.Source source : propagule.sources()) {
      top = Math.max(top, rates[source.state()]);
      least = Math.min(least, rates[source.state()]);
    }
    boolean[] takes = new boolean[codes];
    double chance = 1;
    for (Propagule.Landing landing : propagule.landings()) {
      takes[landing.from()] = true;
      chance = Math.min(chance, landing.chance());
    }
    return new Spray(move, rates, takes, top, chance * least / top);
  }

  static Spray of(Transition transition, int move, int codes) {
    Spray spray = new Spray(move, new double[codes], new boolean[codes], transition.rate(), 1);
    spray.rates[transition.from()] = transition.rate();
    spray.takes[transition.from()] = true;
    return spray;
  }

  int route() {
    return Move.route(move);
  }
}
