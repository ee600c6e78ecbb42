package sere.model.yearly;

import java.util.Arrays;
import sere.engine.Simulation;

/** Whole individuals in a yearly model, with the dates of their extinctions. */
public abstract class YearlySimulation<P> extends YearlyDynamics<P> implements Simulation<P> {
  private final double[] extinctionTimes;
  private long stateChanges;

  protected YearlySimulation(long[] initialCounts) {
    extinctionTimes =
        Arrays.stream(initialCounts).mapToDouble(n -> n == 0 ? 0 : Double.NaN).toArray();
  }

  /** Dates each species that stands at zero for the first time. */
  protected final void noteExtinctions(long[] counts) {
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] == 0 && Double.isNaN(extinctionTimes[i])) {
        extinctionTimes[i] = (double) year();
      }
    }
  }

  /** The tally stops at the largest long, which a very large population can reach. */
  protected final void countChanges(long changes) {
    stateChanges += Math.min(changes, Long.MAX_VALUE - stateChanges);
  }

  @Override
  public final double[] extinctionTimes() {
    return extinctionTimes.clone();
  }

  @Override
  public final long stateChanges() {
    return stateChanges;
  }
}
