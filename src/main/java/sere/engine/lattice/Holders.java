package sere.engine.lattice;

import java.util.Arrays;
import sere.random.Bits;

/**
 * The occupied sites, or the empty ones, so that a landscape costs time by them and not by its
 * area. It is exact because every such site is listed. An occupied site can be emptied only by its
 * own turn, which strikes it off; an empty one that has been taken is struck off when its turn
 * comes.
 */
final class Holders extends Pool {
  private final MoveTable table;
  private final boolean empty;
  private final Roster roster;
  private final int[] belongs;

  Holders(Arena arena, MoveTable table, boolean empty) {
    super(arena, empty ? arena.repertoire().emptyRate() : table.rate);
    this.table = table;
    this.empty = empty;
    belongs = new int[layout.codes()];
    Arrays.fill(belongs, empty ? 0 : 1, empty ? 1 : layout.states, 1);
    roster = new Roster(slots.length);
    for (int y = 0; y < layout.height; y++) {
      listRow(y);
    }
  }

  private void listRow(int y) {
    for (int slot = layout.slot(0, y), end = slot + layout.width; slot < end; slot++) {
      if (belongs[slots[slot]] != 0) {
        roster.addIf(1, slot);
      }
    }
  }

  @Override
  int size() {
    return roster.size();
  }

  @Override
  int turn(long bits) {
    int position = Bits.index(bits, size());
    int slot = roster.get(position);
    long rest = Bits.remainder(bits, size());
    int touched =
        act(
            slot,
            empty
                ? table.arrival(slots[slot], rate, random)
                : table.choose(slots[slot], MoveTable.slice(rest), random),
            bits);
    roster.removeIf(1 - belongs[slots[slot]], position);
    return touched;
  }

  @Override
  void notice(int slot) {
    roster.addIf(belongs[slots[slot]], slot);
  }
}
