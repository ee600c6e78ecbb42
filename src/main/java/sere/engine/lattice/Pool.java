package sere.engine.lattice;

import sere.random.Bits;
import sere.random.RandomStream;

/** Sites that each take turns at one rate, for {@link Pools}. */
abstract sealed class Pool permits Pool.Anywhere, Holders, Targets {
  final double rate;
  final Layout layout;
  final char[] slots;
  final Routes routes;
  final RandomStream random;
  private final Outcomes outcomes;
  private final long[] counts;

  /** Whether the last turn changed a site: 1 or 0. */
  int changed;

  /** The state that the site was in, if it did. */
  int left;

  Pool(Arena arena, double rate) {
    this.rate = rate;
    layout = arena.layout();
    slots = arena.slots();
    routes = arena.repertoire().routes;
    outcomes = arena.repertoire().outcomes;
    random = arena.random();
    counts = arena.census().counts();
  }

  abstract int size();

  /** Gives the member that these bits choose its turn, and gives the site that may have changed. */
  abstract int turn(long bits);

  /** Lists whatever a change in this site would have made a member. */
  abstract void notice(int slot);

  /** Lets a site make one of its own moves. */
  final int act(int slot, int move, long bits) {
    int target = routes.follow(Move.route(move), slot, bits, slots, random);
    land(target, move);
    return slot ^ ((slot ^ target) & -changed);
  }

  /** It has no branch on success, which could not be predicted. */
  final void land(int target, int move) {
    int old = slots[target];
    int next = outcomes.draw(move, old, random);
    slots[target] = (char) next;
    changed = -(old ^ next) >>> 31;
    left = old & -changed;
    counts[left]--;
    counts[next & -changed]++;
  }

  /** Every slot, with no list to keep. At a rate below the table's, only the empty ones act. */
  static final class Anywhere extends Pool {
    private final MoveTable table;
    private final boolean onlyEmpty;

    Anywhere(Arena arena, MoveTable table, boolean onlyEmpty) {
      super(arena, onlyEmpty ? arena.repertoire().emptyRate() : table.rate);
      this.table = table;
      this.onlyEmpty = onlyEmpty;
    }

    @Override
    int size() {
      return layout.innerSlots();
    }

    @Override
    int turn(long bits) {
      int slot = layout.firstInner() + Bits.index(bits, size());
      long rest = Bits.remainder(bits, size());
      return act(
          slot,
          onlyEmpty
              ? table.arrival(slots[slot], rate, random)
              : table.choose(slots[slot], MoveTable.slice(rest), random),
          bits);
    }

    @Override
    void notice(int slot) {}
  }
}
