package sere.engine;

import ec.util.MersenneTwisterFast;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import sim.engine.Schedule;
import sim.engine.SimState;

/**
 * One run of a community on MASON's schedule. Events, maps and records are the Steppables; between
 * them the community advances by itself.
 */
public final class Replicate<P> extends SimState {
  // MASON's orderings: a record at the time of an event shows the state after it.
  private static final int EVENTS = 0;
  private static final int MAPS = 1;
  private static final int RECORDS = 2;

  private final Dynamics<P> community;
  private final Timeline timeline;
  private final List<Event<P>> events;
  private final Observer observer;

  public Replicate(
      Dynamics<P> community, Timeline timeline, List<Event<P>> events, Observer observer) {
    // MASON's generator cuts seeds to 32 bits and takes longer to seed than a small run takes to
    // finish. The schedule needs it only to shuffle ties, and orderings leave none.
    super((MersenneTwisterFast) null, new Schedule());
    this.community = community;
    this.timeline = timeline;
    this.events = events;
    this.observer = observer;
  }

  @Override
  public void start() {
    schedule.reset();
    double[] records = timeline.records();
    List<Double> maps = timeline.maps();
    new Chain(EVENTS, events.size(), i -> events.get(i).at(), i -> events.get(i).applyTo(community))
        .scheduleNext();
    new Chain(MAPS, maps.size(), maps::get, i -> observer.map(maps.get(i))).scheduleNext();
    new Chain(
            RECORDS, records.length, i -> records[i], i -> observer.record(i, community.observe()))
        .scheduleNext();
  }

  /** Runs from start to end with no display. */
  public void run() {
    runUntil(() -> false);
  }

  /** The same, but it stops at the first record or event after which the condition holds. */
  public void runUntil(BooleanSupplier finished) {
    start();
    while (!schedule.scheduleComplete() && !finished.getAsBoolean()) {
      schedule.step(this);
    }
  }

  /** Actions in order of time. Only the next is on the schedule, however many there are. */
  private final class Chain {
    private final int ordering;
    private final int count;
    private final IntToDoubleFunction time;
    private final IntConsumer action;
    private int next;

    Chain(int ordering, int count, IntToDoubleFunction time, IntConsumer action) {
      this.ordering = ordering;
      this.count = count;
      this.time = time;
      this.action = action;
    }

    void scheduleNext() {
      if (next < count) {
        schedule.scheduleOnce(time.applyAsDouble(next), ordering, state -> act());
      }
    }

    private void act() {
      double now = schedule.getTime();
      community.advanceTo(now);
      // MASON would put a second action at this time a moment later, after the record.
      while (next < count && time.applyAsDouble(next) <= now) {
        action.accept(next++);
      }
      scheduleNext();
    }
  }
}
