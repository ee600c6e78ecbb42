package sere.engine.lattice;

import java.util.Arrays;
import java.util.List;
import sere.random.Bits;

/**
 * Uniformization: every site is a candidate at one rate, and a random fraction of that rate picks
 * one of its moves or none. The fraction's leading bits are looked up. The few slices in which one
 * move ends and the next begins are settled with all its bits, so no rate is rounded.
 */
final class MoveTable {
  private static final int SLICE_BITS = 9;
  private static final int SLICES = 1 << SLICE_BITS;

  /** The rate at which each site is a candidate. */
  final double rate;

  private final long[] slices;
  private final long[][] moves;
  private final double[][] ends;

  MoveTable(List<List<Repertoire.Action>> actions, int codes, double rate) {
    this.rate = rate;
    slices = new long[codes * SLICES];
    moves = new long[actions.size()][];
    ends = new double[actions.size()][];
    Arrays.fill(slices, Move.NONE);
    for (int state = 0; state < actions.size() && rate > 0; state++) {
      List<Repertoire.Action> own = actions.get(state);
      moves[state] = new long[own.size() + 1];
      ends[state] = new double[own.size() + 1];
      double sum = 0;
      for (int i = 0; i < own.size(); i++) {
        sum += own.get(i).rate();
        moves[state][i] = own.get(i).move();
        ends[state][i] = sum / rate;
      }
      moves[state][own.size()] = Move.NONE;
      ends[state][own.size()] = Double.POSITIVE_INFINITY;
      for (int slice = 0; slice < SLICES; slice++) {
        int first = position(state, (double) slice / SLICES);
        boolean whole = ends[state][first] >= (slice + 1.0) / SLICES;
        slices[state * SLICES + slice] = whole ? moves[state][first] : Move.SHARED;
      }
    }
  }

  long lookUp(int code, long bits) {
    return slices[code << SLICE_BITS | (int) (bits >>> (Long.SIZE - SLICE_BITS))];
  }

  /** The move for bits that fell in a {@link Move#SHARED} slice. */
  long settle(int state, long bits) {
    return moves[state][position(state, Bits.fraction(bits))];
  }

  private int position(int state, double fraction) {
    double[] own = ends[state];
    int position = 0;
    for (int span = own.length; span > 1; span -= span / 2) {
      position += own[position + span / 2 - 1] <= fraction ? span / 2 : 0;
    }
    return position;
  }
}
