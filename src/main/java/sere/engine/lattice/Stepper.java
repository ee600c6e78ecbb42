package sere.engine.lattice;

import sere.engine.site.Census;
import sere.landscape.Kernel;
import sere.landscape.Offset;
import sere.random.RandomStream;

/** Gives one site its turn: finds its move, where that lands, and what changes there. */
final class Stepper {
  /** The result of a turn that changed nothing. */
  static final int UNCHANGED = -1;

  private final Layout layout;
  private final char[] slots;
  private final long[] counts;
  private final RandomStream random;
  final MoveTable table;
  private final char[] outcomes;
  private final double[] chances;
  private final Repertoire.FarPropagule[] far;
  private int changedSlot;
  private long changes;

  Stepper(
      Lattice lattice, Repertoire repertoire, MoveTable table, Census census, RandomStream random) {
    this.layout = lattice.layout;
    this.slots = lattice.slots;
    this.counts = census.counts();
    this.random = random;
    this.table = table;
    outcomes = repertoire.outcomes.next;
    chances = repertoire.outcomes.chance;
    far = repertoire.far;
  }

  /** The rate at which each site must be given a turn. */
  double siteRate() {
    return table.rate;
  }

  /** The slot that the last successful turn changed. */
  int changedSlot() {
    return changedSlot;
  }

  /** The changes since the last call. */
  long takeChanges() {
    long taken = changes;
    changes = 0;
    return taken;
  }

  /** Gives the state that some site has just left, or {@link #UNCHANGED}. */
  int turn(int slot, long bits) {
    long move = table.lookUp(slots[slot], bits);
    if (Move.row(move) < 0) {
      move = resolve(slot, move, bits);
    }
    int target = slot + Move.distance(move);
    int old = slots[target];
    int next = outcomes[Move.row(move) + old];
    if (next == old) {
      return UNCHANGED;
    }
    return next < Outcomes.INDIRECT ? change(target, old, next) : land(target, Move.row(move));
  }

  private long resolve(int slot, long found, long bits) {
    long move = found == Move.SHARED ? table.settle(slots[slot], bits) : found;
    if (Move.row(move) >= 0) {
      return move;
    }
    Repertoire.FarPropagule propagule = far[Move.flight(move)];
    int target;
    if (propagule.kernel() instanceof Kernel.Flight flight) {
      Offset offset = flight.fly(random);
      target = layout.step(slot, offset.dx(), offset.dy());
    } else {
      target = layout.anySite(slots, random);
    }
    return Move.of(target - slot, propagule.row());
  }

  private int land(int slot, int row) {
    int target = slots[slot] == layout.seam ? layout.step(slot, 0, 0) : slot;
    int old = slots[target];
    int next = outcomes[row + old];
    if (next == old || (next >= Outcomes.INDIRECT && random.nextDouble() >= chances[row + old])) {
      return UNCHANGED;
    }
    return change(target, old, next & ~Outcomes.INDIRECT);
  }

  private int change(int slot, int old, int next) {
    slots[slot] = (char) next;
    counts[old]--;
    counts[next]++;
    changedSlot = slot;
    changes++;
    return old;
  }
}
