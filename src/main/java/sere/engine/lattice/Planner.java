package sere.engine.lattice;

import org.jspecify.annotations.Nullable;
import sere.engine.site.Method;
import sere.engine.site.SiteRules;

/**
 * Chooses the cheapest {@link Tactic} from the counts and the recent rate of change, never from a
 * clock. The costs are nanoseconds as once measured; they affect only speed.
 */
final class Planner {
  private static final double SWEEP_TURN = 5;
  private static final double FLIGHT = 5;
  private static final double POOL_TURN = 16;
  private static final double LISTING = 2.5;
  private static final double SCATTERING = 1.5;
  private static final double NOTICE = 8;

  /**
   * A new tactic must cost at most this share of the present one, since lists take time to make.
   */
  private static final double WORTH_CHANGING = 0.75;

  private final Repertoire repertoire;
  private final long[] counts;
  private final boolean[] live;
  private final double slots;
  private final double changeRate;
  private final double occupants;

  /** The rate of change is NaN until it has been seen. */
  Planner(Arena arena, boolean[] live, double changeRate) {
    repertoire = arena.repertoire();
    counts = arena.census().counts();
    slots = arena.layout().innerSlots();
    this.live = live;
    this.changeRate = changeRate;
    long occupied = 0;
    for (int state = 1; state < counts.length; state++) {
      occupied += counts[state];
    }
    occupants = (double) occupied;
  }

  Tactic choose(@Nullable Tactic present) {
    Tactic best = present == null ? tactic(Method.ALL_SITES, 0, false) : present;
    double least = cost(best) * (present == null ? 1 : WORTH_CHANGING);
    for (int option = 0; option < 2 * (repertoire.mostPulled() + 1); option++) {
      Method method =
          option == 0 ? Method.ALL_SITES : option == 1 ? Method.OCCUPANTS : Method.TARGETS;
      Tactic tactic = tactic(method, option / 2, option % 2 == 1);
      double cost = cost(tactic);
      if (cost < least) {
        best = tactic;
        least = cost;
      }
    }
    return best;
  }

  /** The method with settings that bring all of it into play. */
  Tactic insistOn(Method method) {
    int pulled = method == Method.TARGETS ? (repertoire.mostPulled() + 1) / 2 : 0;
    return tactic(
        method, pulled, method == Method.OCCUPANTS || (pulled > 0 && occupants < slots / 3));
  }

  private Tactic tactic(Method method, int pulled, boolean listsOccupants) {
    boolean listsEmpty =
        listsOccupants
            && repertoire.emptyRate(pulled) > 0
            && (double) counts[SiteRules.EMPTY] < slots / 8;
    return new Tactic(
        method,
        listsOccupants ? Routes.SELF : pairedRoute(pulled, method == Method.ALL_SITES),
        pulled,
        listsOccupants,
        listsEmpty,
        repertoire.turnRate(pulled, live));
  }

  /** The route of the fastest live spray that is not pulled. Only a sweep can pair a far one. */
  private int pairedRoute(int pulled, boolean sweeps) {
    for (Spray spray : repertoire.sprays.subList(pulled, repertoire.sprays.size())) {
      for (int state = 0; state < live.length; state++) {
        if (live[state]
            && spray.rates()[state] > 0
            && spray.route() != Routes.SELF
            && (sweeps || Routes.isNear(spray.route()))) {
          return spray.route();
        }
      }
    }
    return Routes.FOUR_NEIGHBOURS;
  }

  /** Per unit of simulated time. */
  private double cost(Tactic tactic) {
    if (tactic.method() != Method.ALL_SITES) {
      return poolCost(tactic);
    }
    PairTables.Rates rates = repertoire.pairTables.rates(tactic.route(), tactic.rate());
    double habitat = occupants + (double) counts[SiteRules.EMPTY];
    return (Starts.areListed(habitat, slots) ? SCATTERING * habitat : slots)
        * (rates.turns() * (SWEEP_TURN + (Routes.isNear(tactic.route()) ? 0 : FLIGHT))
            + rates.others() * POOL_TURN);
  }

  private double poolCost(Tactic tactic) {
    double listed = tactic.listsOccupants() ? occupants : 0;
    double turns = tactic.rate() * (tactic.listsOccupants() ? LISTING * occupants : slots);
    if (tactic.listsOccupants()) {
      listed += tactic.listsEmpty() ? (double) counts[SiteRules.EMPTY] : 0;
      turns +=
          repertoire.emptyRate(tactic.pulled())
              * (tactic.listsEmpty() ? (double) counts[SiteRules.EMPTY] : slots);
    }
    // Until changes are seen, suppose that fast ones only follow up slow ones.
    double changes = Double.isNaN(changeRate) ? 3 * occupants * repertoire.turnover : changeRate;
    for (int i = 0; i < tactic.pulled(); i++) {
      Spray spray = repertoire.sprays.get(i);
      double sources = 0;
      double targets = 0;
      for (int state = 0; state < counts.length; state++) {
        sources += spray.rates()[state] > 0 ? (double) counts[state] : 0;
        targets += spray.takes()[state] ? (double) counts[state] : 0;
      }
      if (Routes.isNear(spray.route())) {
        int neighbours = repertoire.routes.distances(spray.route()).length;
        targets = Math.min(targets, neighbours * sources);
        // A listed site has a parent beside it, so one turn in so many is a change.
        double most = neighbours * changes / 2 / spray.leastYield();
        turns += most < spray.topRate() * targets ? most : spray.topRate() * targets;
      } else {
        turns += spray.topRate() * targets * 1.5;
      }
      listed += targets;
    }
    // Lists stay within the memory that is set aside for them.
    return listed > Math.max(1 << 20, slots / 4)
        ? Double.POSITIVE_INFINITY
        : (POOL_TURN + NOTICE * tactic.pulled()) * turns;
  }
}
