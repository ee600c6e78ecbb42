package sere.engine.lattice;

import java.util.ArrayList;
import java.util.List;
import sere.engine.site.Method;

/**
 * A method with its settings.
 *
 * @param route the route whose ends are paired, where every site takes turns
 * @param pulled how many of the fastest sprays are drawn by their targets
 * @param listsOccupants whether the other moves go to a list of the occupants, or to every site
 * @param listsEmpty whether immigrants then go to a list of the empty sites
 * @param rate the rate of turns for those other moves
 */
record Tactic(
    Method method, int route, int pulled, boolean listsOccupants, boolean listsEmpty, double rate) {
  static final Tactic IDLE = new Tactic(Method.ALL_SITES, Routes.GLOBAL, 0, false, false, 0);

  /** Written out, because a record's own equals is slow to start, and short runs would notice. */
  boolean isLike(Tactic other) {
    return method == other.method
        && route == other.route
        && pulled == other.pulled
        && listsOccupants == other.listsOccupants
        && listsEmpty == other.listsEmpty
        && rate == other.rate;
  }

  Turns start(Arena arena) {
    Repertoire repertoire = arena.repertoire();
    if (method == Method.ALL_SITES) {
      return new Sweep(arena, repertoire.pairTables.get(route, 0, rate));
    }
    List<Pool> pools = new ArrayList<>();
    if (listsOccupants) {
      MoveTable table = repertoire.table(pulled, rate);
      pools.add(new Holders(arena, table, false, rate));
      double emptyRate = repertoire.emptyRate(pulled);
      if (emptyRate > 0) {
        pools.add(
            listsEmpty
                ? new Holders(arena, table, true, emptyRate)
                : new Arrivals(arena, table, emptyRate));
      }
    } else {
      pools.add(new Anywhere(arena, repertoire.pairTables.get(route, pulled, rate)));
    }
    for (Spray spray : repertoire.sprays.subList(0, pulled)) {
      pools.add(new Targets(arena, spray));
    }
    return new Pools(arena, pools);
  }
}
