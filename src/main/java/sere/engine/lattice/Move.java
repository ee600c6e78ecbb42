package sere.engine.lattice;

/** A move packed in an int: a row of {@link Outcomes}, and the {@link Routes route} to its site. */
final class Move {
  private static final int ROUTE_BITS = 11;
  private static final int ROUTE_MASK = (1 << ROUTE_BITS) - 1;

  static final int NONE = of(Routes.SELF, Outcomes.NOTHING);

  /** A slice of a {@link MoveTable} that more than one move shares. */
  static final int SHARED = ROUTE_MASK;

  private Move() {}

  static int of(int route, int row) {
    if (route >= ROUTE_MASK || row >= 1 << (Integer.SIZE - ROUTE_BITS)) {
      throw new IllegalArgumentException("too many states or kernels for a lattice");
    }
    return (row << ROUTE_BITS) | route;
  }

  static int route(int move) {
    return move & ROUTE_MASK;
  }

  static int row(int move) {
    return move >>> ROUTE_BITS;
  }
}
