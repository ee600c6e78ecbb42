package sere.engine.lattice;

/** Arithmetic on many positions along one axis, in loops that compile to vector instructions. */
final class Axis {
  private static final long LOW = 0xffff_ffffL;

  private Axis() {}

  /** Turns random bits, read as a fraction, into positions. */
  static void scale(long[] bits, long extent, int count) {
    for (int i = 0; i < count; i++) {
      bits[i] = ((bits[i] >>> 32) * extent + (((bits[i] & LOW) * extent) >>> 32)) >>> 32;
    }
  }

  /** Turns steps of at most the extent into where they end: wrapped, or -1 beyond an edge. */
  static void move(long[] starts, long[] steps, long extent, boolean torus, int count) {
    long last = extent - 1;
    if (torus) {
      for (int i = 0; i < count; i++) {
        long end = starts[i] + steps[i];
        steps[i] = end + (extent & (end >> 63)) - (extent & ((last - end) >> 63));
      }
    } else {
      for (int i = 0; i < count; i++) {
        long end = starts[i] + steps[i];
        steps[i] = end | ((end | (last - end)) >> 63);
      }
    }
  }
}
