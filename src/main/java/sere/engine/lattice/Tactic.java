package sere.engine.lattice;

import java.util.ArrayList;
import java.util.List;
import sere.engine.site.Method;

/**
 * A method with its settings.
 *
 * @param route the route whose ends are paired, in a sweep
 * @param pulled how many of the fastest sprays are drawn by their targets
 * @param listsOccupants whether the other moves go to a list of the occupants, or to every site
 * @param listsEmpty whether immigrants then go to a list of the empty sites
 * @param rate the rate of turns for those other moves
 */
record Tactic(
    Method method, int route, int pulled, boolean listsOccupants, boolean listsEmpty, double rate) {
  static final Tactic IDLE = new Tactic(Method.ALL_SITES, Routes.GLOBAL, 0, false, false, 0);

  Turns start(Arena arena) {
    Repertoire repertoire = arena.repertoire();
    if (method == Method.ALL_SITES) {
      return new Sweep(arena, repertoire.pairTable(route, rate));
    }
    MoveTable table = repertoire.table(pulled, rate);
    List<Pool> pools = new ArrayList<>();
    pools.add(
        listsOccupants ? new Holders(arena, table, false) : new Pool.Anywhere(arena, table, false));
    if (listsOccupants && repertoire.emptyRate() > 0) {
      pools.add(
          listsEmpty ? new Holders(arena, table, true) : new Pool.Anywhere(arena, table, true));
    }
    for (Spray spray : repertoire.sprays.subList(0, pulled)) {
      pools.add(new Targets(arena, spray));
    }
    return new Pools(arena, pools);
  }
}
