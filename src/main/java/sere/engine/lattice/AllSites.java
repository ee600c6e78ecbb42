package sere.engine.lattice;

import sere.engine.site.Census;
import sere.random.Bits;
import sere.random.RandomStream;

/**
 * Turns go to any slot alike, so the candidates never depend on the state and need no upkeep. It is
 * exact because a turn for a slot that cannot act changes nothing.
 */
final class AllSites implements TurnTaking {
  private final int first;
  private final int slots;
  private final Census census;
  private final RandomStream random;

  AllSites(Layout layout, Census census, RandomStream random) {
    this.first = layout.firstInner();
    this.slots = layout.innerSlots();
    this.census = census;
    this.random = random;
  }

  @Override
  public int choices() {
    return slots;
  }

  @Override
  public int run(Stepper stepper, int turns) {
    long[] counts = census.counts();
    for (int i = 0; i < turns; i++) {
      long bits = random.nextLong();
      int left = stepper.turn(first + Bits.index(bits, slots), Bits.remainder(bits, slots));
      if (left != Stepper.UNCHANGED && counts[left] == 0 && census.isWatched(left)) {
        return i + 1;
      }
    }
    return 0;
  }
}
