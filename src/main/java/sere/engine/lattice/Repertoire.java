package sere.engine.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import sere.engine.site.Propagule;
import sere.engine.site.SiteRules;
import sere.engine.site.Transition;
import sere.landscape.Dispersal;

/**
 * All that a site in each state can do, and at what rate. Replicates share it. Wherever a number of
 * sprays is {@code pulled}, the fastest so many are left out, for their {@link Targets} to draw.
 */
final class Repertoire {
  record Action(int move, double rate) {}

  private record Key(int route, double ceiling) {}

  private static final int MOST_PULLED = 8;

  /** Tables for many species are large, so few are kept. */
  private static final int MOST_CACHED_PAIRS = 1 << 21;

  final SiteRules rules;
  final Outcomes outcomes;
  final Routes routes;

  /** Fastest first. */
  final List<Spray> sprays = new ArrayList<>();

  final int codes;
  private final List<List<Action>> ownActions = new ArrayList<>();

  /** By the number pulled, then by state. */
  private final double[][] totalRates;

  private final Map<Key, PairTable> pairTables = new ConcurrentHashMap<>();
  private final List<Map<Double, MoveTable>> tables = new ArrayList<>();

  Repertoire(SiteRules rules, Layout layout) {
    this.rules = rules;
    codes = layout.codes();
    outcomes = new Outcomes(rules, codes);
    routes = new Routes(rules, layout);
    for (int state = 0; state < rules.states(); state++) {
      ownActions.add(new ArrayList<>());
    }
    for (Transition transition : rules.transitions()) {
      addOwn(transition.from(), outcomes.becoming(transition.to()), transition.rate());
    }
    for (int kind = 0; kind < rules.propagules().size(); kind++) {
      add(rules.propagules().get(kind), outcomes.landing(kind));
    }
    sprays.sort((a, b) -> Double.compare(b.topRate(), a.topRate()));
    totalRates = new double[Math.min(MOST_PULLED, sprays.size()) + 1][rules.states()];

    for (int pulled = 0; pulled < totalRates.length; pulled++) {
      tables.add(new ConcurrentHashMap<>());
      for (int state = 0; state < rules.states(); state++) {
        for (Action action : actions(state, pulled)) {
          totalRates[pulled][state] += action.rate();
        }
      }
    }
  }

  private void add(Propagule propagule, int row) {
    // Immigration is a propagule that a site sends to itself.
    for (Propagule.Landing landing : propagule.landings()) {
      addOwn(landing.from(), row, propagule.immigration());
    }
    Dispersal dispersal = propagule.dispersal();
    addSpray(propagule, dispersal.globalFraction(), Move.of(Routes.GLOBAL, row));
    addSpray(
        propagule, 1 - dispersal.globalFraction(), Move.of(routes.of(dispersal.kernel()), row));
  }

  private void addOwn(int state, int row, double rate) {
    if (rate > 0) {
      ownActions.get(state).add(new Action(Move.of(Routes.SELF, row), rate));
    }
  }

  private void addSpray(Propagule propagule, double share, int move) {
    Spray spray = Spray.of(propagule, share, move, codes);
    if (spray.topRate() > 0) {
      sprays.add(spray);
    }
  }

  List<Action> actions(int state, int pulled) {
    List<Action> actions = new ArrayList<>(ownActions.get(state));
    for (int i = pulled; i < sprays.size(); i++) {
      Spray spray = sprays.get(i);
      if (spray.rates()[state] > 0) {
        actions.add(new Action(spray.move(), spray.rates()[state]));
      }
    }
    return actions;
  }

  int mostPulled() {
    return totalRates.length - 1;
  }

  /** The rate at which an empty site does anything, as it does when there is immigration. */
  double emptyRate() {
    return totalRates[0][SiteRules.EMPTY];
  }

  double totalRate(int state) {
    return totalRates[0][state];
  }

  /** A rate of turns that is just fast enough for the live states. */
  double turnRate(int pulled, boolean[] live) {
    double needed = 0;
    double rate = 0;
    for (int state = 0; state < live.length; state++) {
      rate = Math.max(rate, totalRates[pulled][state]);
      needed = live[state] ? Math.max(needed, totalRates[pulled][state]) : needed;
    }
    // Rates on a ladder, so that replicates which lose different species still share tables.
    while (needed > 0 && rate * 0.75 >= needed) {
      rate *= 0.75;
    }
    return needed > 0 ? rate : 0;
  }

  PairTable pairTable(int route, double ceiling) {
    Key key = new Key(route, ceiling);
    PairTable known = pairTables.get(key);
    if (known != null) {
      return known;
    }
    if ((long) pairTables.size() * codes * codes > MOST_CACHED_PAIRS) {
      pairTables.clear();
    }
    return pairTables.computeIfAbsent(key, k -> new PairTable(new Lanes(this, route, ceiling)));
  }

  MoveTable table(int pulled, double rate) {
    return tables
        .get(pulled)
        .computeIfAbsent(
            rate,
            r -> {
              List<List<Action>> actions = new ArrayList<>();
              for (int state = 0; state < rules.states(); state++) {
                actions.add(actions(state, pulled));
              }
              return new MoveTable(actions, codes, r);
            });
  }
}
