package sere.engine.lattice;

import java.util.Arrays;
import sere.engine.site.SiteRules;
import sere.random.Bits;

/**
 * The occupied sites, or the empty ones, so that a landscape costs time by them and not by its
 * area. It is exact because every such site is listed. One that another pool has changed is struck
 * off when its turn comes, with no effect.
 */
final class Holders extends ListedPool {
  private final MoveTable table;
  private final boolean empty;
  private final int[] belongs;

  Holders(Arena arena, MoveTable table, boolean empty, double rate) {
    super(arena, rate);
    this.table = table;
    this.empty = empty;
    belongs = new int[layout.codes()];
    Arrays.fill(belongs, empty ? 0 : 1, empty ? 1 : layout.states, 1);

    char[] bare = new char[layout.width];
    for (int y = 0; y < layout.height; y++) {
      listRow(layout.slot(0, y), layout.slot(layout.width, y), bare);
    }
  }

  private void listRow(int start, int end, char[] bare) {
    for (int slot = start; slot < end; slot++) {
      if (belongs[slots[slot]] != 0) {
        roster.addIf(1, slot);
      } else if (slots[slot] == SiteRules.EMPTY) {
        // The library skips a run of empty sites many at a time.
        int run = Arrays.mismatch(slots, slot, end, bare, 0, end - slot);
        slot += run < 0 ? end - slot : run - 1;
      }
    }
  }

  @Override
  int turnOf(int position, long bits) {
    int slot = roster.get(position);
    if (belongs[slots[slot]] == 0) {
      roster.removeIf(1, position);
      return 0;
    }
    int move =
        empty
            ? table.arrival(rate * Bits.fraction(bits))
            : table.choose(slots[slot], MoveTable.slice(bits), random);
    int target = aim(slot, move, bits);
    int before = belongs[slots[target]];
    int stop = land(target, move);
    if (belongs[slots[target]] > before) {
      roster.addIf(1, target);
    }
    roster.removeIf(1 - belongs[slots[slot]], position);
    return stop;
  }

  @Override
  int notice(int slot, int code) {
    roster.addIf(belongs[code], slot);
    return roster.room();
  }
}
