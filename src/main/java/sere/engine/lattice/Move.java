package sere.engine.lattice;

/**
 * A move packed in a long: the distance in the array from the acting site to the one affected, and
 * a row of {@link Outcomes}. A negative row marks a move that must first be resolved.
 */
final class Move {
  static final long NONE = of(0, Outcomes.NOTHING);

  /** A slice of a {@link MoveTable} that more than one move shares. */
  static final long SHARED = of(0, Integer.MIN_VALUE);

  private Move() {}

  static long of(int distance, int row) {
    return (long) distance << 32 | Integer.toUnsignedLong(row);
  }

  /** A propagule whose landing place has yet to be drawn. */
  static long far(int flight) {
    return of(0, ~flight);
  }

  static int flight(long move) {
    return ~row(move);
  }

  static int distance(long move) {
    return (int) (move >> 32);
  }

  static int row(long move) {
    return (int) move;
  }
}
