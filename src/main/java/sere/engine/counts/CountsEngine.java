package sere.engine.counts;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sere.engine.Cancellation;
import sere.engine.Snapshot;
import sere.engine.site.Census;
import sere.engine.site.Clock;
import sere.engine.site.Method;
import sere.engine.site.Propagule;
import sere.engine.site.SiteEngine;
import sere.engine.site.SiteRules;
import sere.engine.site.Workload;
import sere.landscape.Habitat;
import sere.landscape.HabitatChange;
import sere.random.RandomStream;
import sere.random.Urn;

/**
 * Sites as counts. Under global dispersal every arrangement of the occupants is as likely as any
 * other, so nothing is lost, and every pattern of destruction has the same effect.
 */
public final class CountsEngine implements SiteEngine {
  private final long sites;
  private final Census census;
  private final RandomStream random;
  private final Clock clock;
  private final Workload workload = new Workload();
  private SiteRules rules;
  private @Nullable Methods methods;
  private @Nullable Method insisted;

  public CountsEngine(Habitat habitat, SiteRules rules, Census census, RandomStream random) {
    this(habitat.sites(), rules, census, random, 0);
    census.counts()[SiteRules.EMPTY] = habitat.suitable();
  }

  private CountsEngine(
      long sites, SiteRules rules, Census census, RandomStream random, double now) {
    this.sites = sites;
    this.rules = rules;
    this.census = census;
    this.random = random;
    this.clock = new Clock(random, now);
  }

  @Override
  public SiteEngine fork(Census copy, RandomStream other) {
    CountsEngine fork = new CountsEngine(sites, rules, copy, other, clock.now());
    fork.insisted = insisted;
    fork.methods = methods == null ? null : fork.new Methods(methods.channels);
    return fork;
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
        methods = new Methods(new Channels(rules, sites, rules.reachable(census.counts())));
      }
      methods.step(time);
      if (census.hasVacantWatch() && census.noteExtinctions(clock.now())) {
        methods = null;
      }
    }
  }

  private final class Methods {
    final Channels channels;
    private @Nullable Direct direct;
    private @Nullable Rejection rejection;
    private @Nullable Batching batching;

    Methods(Channels channels) {
      this.channels = channels;
    }

    void step(double time) {
      if (channels.size == 0
          || (insisted == null ? channels.size <= 8 && sites < 2000 : insisted == Method.DIRECT)) {
        direct = direct == null ? new Direct(channels, census, clock, random) : direct;
        workload.add(Method.DIRECT, direct.step(time));
        return;
      }
      rejection = rejection == null ? new Rejection(channels, census, clock, random) : rejection;
      if (batching == null
          && (insisted == null ? Batching.couldPay(channels, sites) : insisted == Method.BATCHES)) {
        batching = new Batching(channels, census, clock, random, sites);
      }
      // Rejection's bands would not survive a batch, so it runs until it needs new ones anyway.
      if (batching != null && rejection.isStale() && (batching.prepare() || insisted != null)) {
        workload.add(Method.BATCHES, batching.step(time));
      } else {
        workload.add(Method.REJECTION, rejection.step(time));
      }
    }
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
  public void insistOn(Method method) {
    insisted = method;
    methods = null;
  }

  @Override
  public Workload workload() {
    return workload;
  }

  @Override
  public Optional<Snapshot> snapshot() {
    return Optional.empty();
  }
}
