package sere.engine.lattice;

import sere.random.Bits;

/**
 * A pool whose members stand in a {@link Roster}. A turn that falls on its padding does nothing.
 */
abstract sealed class ListedPool extends Pool permits Holders, Targets {
  final Roster roster;

  ListedPool(Arena arena, double rate) {
    super(arena, rate);
    roster = new Roster(slots.length);
  }

  /** Gives the member at this position its turn. */
  abstract int turnOf(int position, long bits);

  @Override
  final int open() {
    return roster.pad();
  }

  @Override
  final int listed() {
    return roster.size();
  }

  @Override
  final int turn(long bits, long more) {
    int position = Bits.index(bits, roster.padded());
    return position < roster.size() ? turnOf(position, more) | roster.room() : 0;
  }
}
