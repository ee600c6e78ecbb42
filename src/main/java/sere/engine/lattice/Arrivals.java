package sere.engine.lattice;

import sere.engine.site.SiteRules;
import sere.random.Bits;

/** What empty sites do, where they are too many to list: a turn for any other does nothing. */
final class Arrivals extends Pool {
  private final MoveTable table;

  Arrivals(Arena arena, MoveTable table, double rate) {
    super(arena, rate);
    this.table = table;
  }

  @Override
  int open() {
    return layout.innerSlots();
  }

  @Override
  int turn(long bits, long more) {
    int slot = layout.firstInner() + Bits.index(bits, layout.innerSlots());
    return slots[slot] == SiteRules.EMPTY
        ? land(slot, table.arrival(rate * Bits.fraction(more)))
        : 0;
  }
}
