package sere.engine.lattice;

import sere.engine.site.Census;
import sere.engine.site.SiteRules;
import sere.landscape.CellBag;
import sere.random.Bits;
import sere.random.RandomStream;

/**
 * Turns go to a list of the sites that can act, so a sparse landscape costs time by its occupants.
 *
 * <p>The list is padded with blanks to a fixed length for each block. It is exact because the block
 * stops at the very turn that outgrows the padding.
 */
final class ListedSites implements TurnTaking {
  private final char[] slots;
  private final boolean emptyListed;
  private final Census census;
  private final RandomStream random;
  private final CellBag listed = new CellBag();

  ListedSites(Lattice lattice, boolean emptyListed, Census census, RandomStream random) {
    this.slots = lattice.slots;
    this.emptyListed = emptyListed;
    this.census = census;
    this.random = random;
    for (int slot = 0; slot < slots.length; slot++) {
      if (slots[slot] < lattice.layout.states && (emptyListed || slots[slot] != SiteRules.EMPTY)) {
        listed.add(slot);
      }
    }
  }

  @Override
  public int choices() {
    return listed.size() + (emptyListed ? 0 : listed.size() / 32 + 4);
  }

  @Override
  public int run(Stepper stepper, int turns) {
    long[] counts = census.counts();
    int choices = choices();
    int fewest = listed.size() - listed.size() / 8 - 4;
    for (int i = 0; i < turns; i++) {
      long bits = random.nextLong();
      int position = Bits.index(bits, choices);
      if (position >= listed.size()) {
        continue;
      }
      int slot = listed.get(position);
      int left = stepper.turn(slot, Bits.remainder(bits, choices));
      if (left == Stepper.UNCHANGED) {
        continue;
      }
      // Only a site's own turn can empty it, so its position is at hand.
      if (!emptyListed && left == SiteRules.EMPTY) {
        listed.add(stepper.changedSlot());
      } else if (!emptyListed && slots[slot] == SiteRules.EMPTY) {
        listed.remove(position);
      }
      if ((counts[left] == 0 && census.isWatched(left))
          || listed.size() > choices
          || listed.size() < fewest) {
        return i + 1;
      }
    }
    return 0;
  }
}
