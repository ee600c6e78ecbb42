package sere.engine.lattice;

import java.util.List;
import sere.engine.site.Census;
import sere.engine.site.Clock;
import sere.random.RandomStream;

/**
 * Gillespie's direct method over a few {@link Pool pools} of sites. A turn costs several of a
 * {@link Sweep}'s, but far fewer are wasted. It is exact because every move of every site belongs
 * to one pool, and the pools' sizes are read afresh for each turn.
 */
final class Pools implements Turns {
  private static final int TURNS_PER_RUN = 1 << 8;

  private final Pool[] pools;
  private final double[] weights;
  private final Census census;
  private final Clock clock;
  private final RandomStream random;
  private long turnsToReview;

  Pools(Arena arena, List<Pool> pools) {
    this.pools = pools.toArray(new Pool[0]);
    weights = new double[pools.size()];
    census = arena.census();
    clock = arena.clock();
    random = arena.random();
    turnsToReview = reviewInterval();
  }

  @Override
  public int run(double deadline) {
    int changes = 0;
    for (int i = 0; i < TURNS_PER_RUN; i++) {
      double total = 0;
      for (int p = 0; p < pools.length; p++) {
        total += pools[p].rate * pools[p].size();
        weights[p] = total;
      }
      if (!clock.tick(total, deadline)) {
        break;
      }
      turnsToReview--;
      Pool pool = pools[pools.length == 1 ? 0 : choose(total)];
      int slot = pool.turn(random.nextLong());
      changes += pool.changed;
      for (Pool each : pools) {
        each.notice(slot);
      }
      if (census.counts()[pool.left] == 0
          && census.isWatched(pool.left)
          && census.noteExtinctions(clock.now())) {
        break;
      }
    }
    return changes;
  }

  private int choose(double total) {
    double point = random.nextDouble() * total;
    int chosen = 0;
    while (weights[chosen] <= point) {
      chosen++;
    }
    return chosen;
  }

  @Override
  public boolean isDueForReview() {
    boolean due = turnsToReview <= 0;
    turnsToReview = due ? reviewInterval() : turnsToReview;
    return due;
  }

  /** Long enough for the lists to turn over, so that a passing rush of changes decides nothing. */
  private long reviewInterval() {
    long listed = 0;
    for (Pool pool : pools) {
      listed += pool instanceof Pool.Anywhere ? 0 : pool.size();
    }
    return Math.max(FEWEST_PER_REVIEW, 3 * listed);
  }
}
