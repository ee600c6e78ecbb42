package sere.random;

import java.util.Arrays;

/**
 * Random longs by the arrayful. It is SplittableRandom's own algorithm, with the multiples of its
 * increment worked out ahead so that the compiler can use vector instructions.
 */
public final class BulkBits {
  private final long increment;
  private long counter;
  private long[] multiples = new long[0];

  /** Takes a start and an increment of its own from a stream, as a split does. */
  public BulkBits(RandomStream random) {
    this(random.nextLong(), strong(random.nextLong() | 1));
  }

  BulkBits(long counter, long increment) {
    this.counter = counter;
    this.increment = increment;
  }

  /** Increments with long runs of equal bits mix badly. */
  private static long strong(long odd) {
    return Long.bitCount(odd ^ (odd >>> 1)) < 24 ? odd ^ 0xaaaa_aaaa_aaaa_aaaaL : odd;
  }

  public void fill(long[] bits, int count) {
    if (multiples.length < count) {
      multiples = new long[count];
      Arrays.setAll(multiples, i -> (i + 1) * increment);
    }
    long[] steps = multiples;
    long start = counter;
    counter += count * increment;
    for (int i = 0; i < count; i++) {
      long z = start + steps[i];
      z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
      z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
      bits[i] = z ^ (z >>> 31);
    }
  }
}
