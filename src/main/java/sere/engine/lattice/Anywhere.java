package sere.engine.lattice;

import sere.random.Bits;

/** Every pair of neighbours, as in a {@link Sweep}, with no list to keep. */
final class Anywhere extends Pool {
  private final PairTable table;
  private final int first;
  private final int choices;

  Anywhere(Arena arena, PairTable table) {
    super(arena, table.rate);
    this.table = table;
    first = layout.firstInner();
    choices = layout.innerSlots();
  }

  @Override
  int open() {
    return choices;
  }

  @Override
  int turn(long bits, long more) {
    int slot = first + Bits.index(bits, choices);
    int ticket = table.ticket((int) more);
    if (ticket < 0) {
      int move = table.others.choose(slots[slot], MoveTable.slice(more), random);
      return land(aim(slot, move, more >> 32), move);
    }
    int partner = routes.neighbour(table.route, slot, more >> 32, slots);
    int change = table.change(slots[slot], slots[partner], ticket, random);
    int target = slot ^ ((slot ^ partner) & ((PairTable.CODE_MASK - change) >> 31));
    return put(target, slots[target] ^ PairTable.either(change));
  }
}
