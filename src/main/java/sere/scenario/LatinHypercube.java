package sere.scenario;

import java.util.SplittableRandom;
import sere.random.Bits;

/**
 * Points that fall one in each of N equal slices of every axis. Each axis is shuffled by a keyed
 * permutation, not a stored one, so any point can be had at once.
 */
record LatinHypercube(long points, int dimensions, long seed) {
  private static final int ROUNDS = 8;

  /** The fraction along each axis of a point counted from 0. */
  double[] point(long index) {
    SplittableRandom keys = new SplittableRandom(seed);
    double[] fractions = new double[dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      long slice = permute(index, keys.nextLong());
      double within = Bits.fraction(hash(keys.nextLong(), index));
      fractions[axis] = ((double) slice + within) / (double) points;
    }
    return fractions;
  }

  /** A Feistel network on a few more numbers than there are points, repeated until it hits one. */
  private long permute(long index, long key) {
    int half = Math.max(2, (Long.SIZE - Long.numberOfLeadingZeros(points) + 1) / 2);
    long mask = (1L << half) - 1;
    long value = index;
    do {
      for (int round = 0; round < ROUNDS; round++) {
        long low = value & mask;
        value = (low << half) | ((value >>> half) ^ (hash(key + round, low) & mask));
      }
    } while (value >= points);
    return value;
  }

  private static long hash(long key, long value) {
    return new SplittableRandom(new SplittableRandom(key).nextLong() + value).nextLong();
  }
}
