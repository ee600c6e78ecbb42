package sere.engine.lattice;

import java.util.Arrays;
import java.util.List;
import sere.engine.site.SiteRules;
import sere.random.RandomStream;

/**
 * Uniformization: every site is a candidate at one rate, and a random fraction of that rate picks
 * one of its moves or none. The fraction's leading bits are looked up. The few slices in which one
 * move ends and the next begins are settled with more bits, so no rate is rounded.
 */
final class MoveTable {
  static final int SLICE_BITS = 8;
  private static final int SLICES = 1 << SLICE_BITS;

  /** The rate at which each site is a candidate. */
  final double rate;

  private final int[] slices;
  private final int[][] moves;
  private final double[][] ends;

  MoveTable(List<List<Repertoire.Action>> actions, int codes, double rate) {
    this.rate = rate;
    slices = new int[codes * SLICES];
    moves = new int[actions.size()][];
    ends = new double[actions.size()][];
    Arrays.fill(slices, Move.NONE);
    for (int state = 0; state < actions.size(); state++) {
      List<Repertoire.Action> own = actions.get(state);
      moves[state] = new int[own.size() + 1];
      ends[state] = new double[own.size() + 1];
      double sum = 0;
      for (int i = 0; i < own.size(); i++) {
        sum += own.get(i).rate();
        moves[state][i] = own.get(i).move();
        ends[state][i] = sum;
      }
      moves[state][own.size()] = Move.NONE;
      ends[state][own.size()] = Double.POSITIVE_INFINITY;
      for (int slice = 0, first = 0; slice < SLICES; slice++) {
        while (ends[state][first] <= rate * slice / SLICES) {
          first++;
        }
        boolean whole = ends[state][first] >= rate * (slice + 1) / SLICES;
        slices[state * SLICES + slice] = whole ? moves[state][first] : Move.SHARED;
      }
    }
  }

  /** The slice that a random fraction falls in. */
  static int slice(long bits) {
    return (int) (bits >>> (Long.SIZE - SLICE_BITS));
  }

  /** The move for a slice, which may be {@link Move#SHARED}. */
  int lookUp(int code, int slice) {
    return slices[(code << SLICE_BITS) | slice];
  }

  /** The move for a slice, drawn if it is shared. */
  int choose(int code, int slice, RandomStream random) {
    int move = lookUp(code, slice);
    return move == Move.SHARED ? moveAt(code, rate * (slice + random.nextDouble()) / SLICES) : move;
  }

  /** The move of an empty site, at a height below its own total rate. */
  int arrival(double height) {
    return moveAt(SiteRules.EMPTY, height);
  }

  /** The move at a height in the stack of a state's rates. */
  private int moveAt(int state, double height) {
    double[] own = ends[state];
    int position = 0;
    for (int span = own.length; span > 1; span -= span / 2) {
      position += own[position + span / 2 - 1] <= height ? span / 2 : 0;
    }
    return moves[state][position];
  }
}
