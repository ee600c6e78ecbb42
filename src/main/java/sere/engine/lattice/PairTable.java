package sere.engine.lattice;

import java.util.Arrays;
import sere.random.RandomStream;

/**
 * What a turn does to a pair of sites at the two ends of one route. Replicates share it.
 *
 * <p>A route is symmetric, so one turn can serve both directions at half the rate of each. Where
 * only one of two sites can take the other, as in a hierarchy, that halves the number of turns.
 *
 * <p>A turn falls in a lane before any site is looked at. In each lane a pair has at most one
 * change, which happens if the turn's height is under that change's share of the lane. Heights are
 * compared on their leading bits, and a tie is settled with more, so no rate is rounded. The moves
 * that no lane covers go through a plain {@link MoveTable}, in a lane of their own.
 */
final class PairTable {
  /** Entries and tickets both keep a height above this bit. */
  static final int HEIGHT_SHIFT = 22;

  static final int BELOW_HEIGHT = (1 << HEIGHT_SHIFT) - 1;

  /** An entry holds what to XOR into the first site, and above this bit into the second. */
  static final int CODE_BITS = 11;

  static final int CODE_MASK = (1 << CODE_BITS) - 1;

  private static final int HEIGHTS = 1 << (Integer.SIZE - 1 - HEIGHT_SHIFT);
  private static final int SLICES = 256;
  private static final int OTHER_MOVES = Integer.MIN_VALUE;

  final int route;

  /** The rate at which each site is the first of a pair. */
  final double rate;

  /** A pair's index within a lane is the first code times this, plus the second. */
  final int codes;

  final int[] entries;

  /** For each entry, the state that is left and, in the low bits, the one that is entered. */
  final int[] states;

  final MoveTable others;
  private final double[] tieChances;
  private final int[] laneOfSlice = new int[SLICES];

  PairTable(Lanes lanes) {
    route = lanes.route;
    codes = lanes.codes;
    int area = codes * codes;
    entries = new int[Math.max(1, lanes.count()) * area];
    states = new int[entries.length];
    tieChances = new double[entries.length];
    double needed = lanes.otherRate();
    for (int lane = 0; lane < lanes.count(); lane++) {
      needed += lanes.topRate(lane);
    }
    // Each lane is rounded up to whole slices, for which this leaves room.
    double sliceRate = needed / (SLICES - lanes.count() - 1);
    rate = sliceRate * SLICES;
    int otherSlices = lanes.otherRate() > 0 ? (int) (lanes.otherRate() / sliceRate) + 1 : 0;
    others = lanes.others(otherSlices * sliceRate);
    Arrays.fill(laneOfSlice, 0, otherSlices, OTHER_MOVES);
    for (int lane = 0, start = otherSlices; lane < lanes.count(); lane++) {
      int slices =
          lane == lanes.count() - 1 ? SLICES - start : (int) (lanes.topRate(lane) / sliceRate) + 1;
      Arrays.fill(laneOfSlice, start, start + slices, lane * area);
      start += slices;
      for (int pair = 0; pair < area; pair++) {
        double height = HEIGHTS * lanes.rate(lane, pair) / (slices * sliceRate);
        int whole = Math.min(HEIGHTS - 1, (int) height);
        entries[lane * area + pair] = (whole << HEIGHT_SHIFT) | lanes.change(lane, pair);
        int change = lanes.change(lane, pair);
        int old = change > CODE_MASK ? pair % codes : pair / codes;
        states[lane * area + pair] = (old << CODE_BITS) | (old ^ either(change));
        tieChances[lane * area + pair] = height - whole;
      }
    }
    if (lanes.count() == 0) {
      Arrays.fill(laneOfSlice, otherSlices, SLICES, 0);
    }
  }

  /** What an entry XORs into whichever site it changes. */
  static int either(int entry) {
    return (entry | (entry >> CODE_BITS)) & CODE_MASK;
  }

  /** A height and the start of a lane, from the low 31 bits. It is negative for the other moves. */
  int ticket(int bits) {
    return laneOfSlice[bits & (laneOfSlice.length - 1)] | (bits & ((HEIGHTS - 1) << HEIGHT_SHIFT));
  }

  /** What a ticket XORs into a pair with these codes, packed as in an entry. */
  int change(int first, int second, int ticket, RandomStream random) {
    int index = first * codes + second + (ticket & BELOW_HEIGHT);
    int margin = (ticket | BELOW_HEIGHT) - entries[index];
    if (margin >>> HEIGHT_SHIFT == 0 && random.nextDouble() < tieChances[index]) {
      margin = -1;
    }
    return entries[index] & BELOW_HEIGHT & (margin >> 31);
  }
}
