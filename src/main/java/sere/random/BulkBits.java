package sere.random;

/**
 * Random longs by the arrayful. It is SplittableRandom's own algorithm, with the counting and the
 * mixing in separate loops so that the compiler can use vector instructions for the second.
 */
public final class BulkBits {
  private final long increment;
  private long counter;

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
    long value = counter;
    for (int i = 0; i < count; i++) {
      value += increment;
      bits[i] = value;
    }
    counter = value;
    for (int i = 0; i < count; i++) {
      long z = bits[i];
      z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
      z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
      bits[i] = z ^ (z >>> 31);
    }
  }
}
