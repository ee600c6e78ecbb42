package sere.engine.counts;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sere.engine.Cancellation;
import sere.engine.Snapshot;
import sere.engine.site.Census;
import sere.engine.site.Clock;
import sere.engine.site.Propagule;
import sere.engine.site.SiteEngine;
import sere.engine.site.SiteRules;
import sere.landscape.Habitat;
import sere.landscape.HabitatChange;
import sere.random.RandomStream;
import sere.random.Urn;

/**
 * Sites as counts. Under global dispersal every arrangement of the occupants is as likely as any
 * other, so nothing is lost, and every pattern of destruction has the same effect.
 */
public final class CountsEngine implements SiteEngine {
  private record Methods(Rejection rejection, @Nullable Batching batching) {}

  private final long sites;
  private final Census census;
  private final RandomStream random;
  private final Clock clock;
  private SiteRules rules;
  private @Nullable Methods methods;
  private long stateChanges;
  private long batchedChanges;

  public CountsEngine(Habitat habitat, SiteRules rules, Census census, RandomStream random) {
    this.sites = habitat.sites();
    this.rules = rules;
    this.census = census;
    this.random = random;
    this.clock = new Clock(random);
    census.counts()[SiteRules.EMPTY] = habitat.suitable();
  }

  @Override
  public void populate(long[] counts) {
    for (int state = 1; state < counts.length; state++) {
      census.move(SiteRules.EMPTY, state, counts[state]);
    }
    methods = null;
  }

  @Override
  public void advanceTo(double time) {
    while (clock.now() < time) {
      Cancellation.check();
      if (methods == null) {
        methods = chooseMethods();
      }
      Batching batching = methods.batching();
      // Rejection's bands would not survive a batch, so it runs until it needs new ones anyway.
      if (batching != null && methods.rejection().isStale() && batching.prepare()) {
        long events = batching.step(time);
        batchedChanges += events;
        stateChanges += events;
      } else {
        stateChanges += methods.rejection().step(time);
      }
      if (census.hasVacantWatch() && census.noteExtinctions(clock.now())) {
        methods = null;
      }
    }
  }

  private Methods chooseMethods() {
    Channels channels = new Channels(rules, sites, rules.reachable(census.counts()));
    return new Methods(
        new Rejection(channels, census, clock, random),
        Batching.couldPay(channels, sites)
            ? new Batching(channels, census, clock, random, sites)
            : null);
  }

  @Override
  public void destroy(HabitatChange change) {
    long[] counts = census.counts();
    long[] lost = Urn.draw(random, counts, change.sites());
    for (int state = 0; state < counts.length; state++) {
      counts[state] -= lost[state];
    }
    methods = null;
  }

  @Override
  public void restore(HabitatChange change) {
    census.counts()[SiteRules.EMPTY] += change.sites();
    methods = null;
  }

  @Override
  public void convert(List<Propagule.Landing> changes) {
    long[] before = census.counts().clone();
    for (Propagule.Landing change : changes) {
      long converted = random.binomial(before[change.from()], change.chance());
      census.move(change.from(), change.to(), converted);
    }
    methods = null;
  }

  @Override
  public void clear(int[] cells, boolean destroy) {
    throw new IllegalStateException("counts have no cells");
  }

  @Override
  public void follow(SiteRules newRules) {
    rules = newRules;
    methods = null;
  }

  @Override
  public long stateChanges() {
    return stateChanges;
  }

  /** How many of the state changes were made in batches. */
  public long batchedChanges() {
    return batchedChanges;
  }

  @Override
  public Optional<Snapshot> snapshot() {
    return Optional.empty();
  }
}
