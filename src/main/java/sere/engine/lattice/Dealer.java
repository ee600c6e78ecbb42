package sere.engine.lattice;

import java.util.Arrays;
import sere.random.Bits;
import sere.random.RandomStream;
import sere.random.Urn;

/**
 * Gives exact numbers of new codes to slots chosen at random from those with a code in some range.
 *
 * <p>A few are placed by throwing darts. Many are dealt a stretch of the array at a time, which
 * stays in the cache: an {@link Urn} gives the stretch its share, and a shuffle places it, so every
 * arrangement is as likely as any other.
 */
final class Dealer {
  private static final int STRETCH = 1 << 15;

  /** A dart costs about as much as dealing to this many slots. */
  private static final int DART = 8;

  private final char[] slots;
  private final long[] counts;
  private final RandomStream random;
  private final int lowest;
  private final int highest;

  Dealer(Arena arena, int lowest, int highest) {
    slots = arena.slots();
    counts = arena.census().counts();
    random = arena.random();
    this.lowest = lowest;
    this.highest = highest;
  }

  /** The hand has a number for each code. It must not ask for a code in the range. */
  void deal(long[] hand, long eligible) {
    long[] left = Arrays.copyOf(hand, hand.length + 1);
    left[hand.length] = eligible;
    for (long number : hand) {
      left[hand.length] -= number;
    }
    if ((eligible - left[hand.length]) * DART < eligible) {
      for (int code = 0; code < hand.length; code++) {
        throwDarts(code, hand[code]);
      }
      return;
    }
    int[] found = new int[Math.min(STRETCH, slots.length)];
    for (int start = 0; start < slots.length; start += found.length) {
      int size = gather(start, Math.min(slots.length - start, found.length), found);
      long[] share = found.length == slots.length ? left : Urn.draw(random, left, size);
      for (int code = 0; code < hand.length; code++) {
        size = place(code, (int) share[code], found, size);
      }
      for (int code = 0; code < left.length; code++) {
        left[code] -= share[code];
      }
    }
  }

  private void throwDarts(int code, long number) {
    for (long placed = 0; placed < number; ) {
      int slot = Bits.index(random.nextLong(), slots.length);
      if (slots[slot] >= lowest && slots[slot] <= highest) {
        Lattice.set(slots, counts, slot, code);
        placed++;
      }
    }
  }

  private int gather(int start, int length, int[] found) {
    int size = 0;
    for (int slot = start; slot < start + length; slot++) {
      found[size] = slot;
      size += ~((slots[slot] - lowest) | (highest - slots[slot])) >>> 31;
    }
    return size;
  }

  private int place(int code, int number, int[] found, int size) {
    for (int left = size; left > size - number; left--) {
      int position = Bits.index(random.nextLong(), left);
      Lattice.set(slots, counts, found[position], code);
      found[position] = found[left - 1];
    }
    return size - number;
  }
}
