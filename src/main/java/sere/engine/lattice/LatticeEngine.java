package sere.engine.lattice;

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
import sere.landscape.HabitatChange;
import sere.random.RandomStream;

/** Sites on a grid. It reviews its method every so many turns, and after an extinction or event. */
public final class LatticeEngine implements SiteEngine {

  /** What has been decided for the present rules and populations. Forks share it. */
  private record Decision(Tactic tactic, boolean[] live, int survivors, double changeRate) {}

  private final LatticeTables tables;
  private final Lattice lattice;
  private final Census census;
  private final Clock clock;
  private final Workload workload = new Workload();
  private Arena arena;
  private @Nullable Decision decision;
  private @Nullable Turns turns;
  private @Nullable Method insisted;

  private long changesAtReview;
  private double reviewTime;

  public LatticeEngine(LatticeTables tables, SiteRules rules, Census census, RandomStream random) {
    this(tables, tables.repertoire(rules), tables.layout.bareSlots(), census, random, 0);
    census.counts()[SiteRules.EMPTY] = tables.layout.grid.habitatSites();
  }

  private LatticeEngine(
      LatticeTables tables,
      Repertoire repertoire,
      char[] slots,
      Census census,
      RandomStream random,
      double now) {
    this.tables = tables;
    this.census = census;
    clock = new Clock(random, now);
    reviewTime = now;
    arena = new Arena(tables.layout, slots, repertoire, census, clock, random);
    lattice = new Lattice(arena);
  }

  @Override
  public SiteEngine fork(Census copy, RandomStream other) {
    LatticeEngine fork =
        new LatticeEngine(
            tables, arena.repertoire(), arena.slots().clone(), copy, other, clock.now());
    fork.decision = decision;
    fork.insisted = insisted;
    return fork;
  }

  @Override
  public void advanceTo(double time) {
    while (clock.now() < time) {
      Cancellation.check();
      if (decision == null) {
        turns = null;
        decision = decide(null, Double.NaN);
      } else if (turns != null && turns.isDueForReview()) {
        decision = decide(decision, measureChangeRate());
      } else if (decision.survivors() != census.survivors()) {
        decision = decide(decision, decision.changeRate());
      }
      if (turns == null) {
        turns = decision.tactic().start(arena);
      }
      workload.add(decision.tactic().method(), turns.run(time));
    }
  }

  private double measureChangeRate() {
    double rate = (double) (workload.changes() - changesAtReview) / (clock.now() - reviewTime);
    changesAtReview = workload.changes();
    reviewTime = clock.now();
    return rate;
  }

  private Decision decide(@Nullable Decision last, double changeRate) {
    SiteRules rules = arena.repertoire().rules;
    boolean[] live =
        last != null && last.survivors() == census.survivors()
            ? last.live()
            : rules.reachable(census.counts());
    Planner planner = new Planner(arena, live, changeRate);
    Tactic tactic =
        insisted == null
            ? planner.choose(last == null ? null : last.tactic())
            : planner.insistOn(insisted);
    if (changeRate == 0 && rules.isFrozen(census.counts())) {
      tactic = Tactic.IDLE;
    }
    if (last != null && !tactic.isLike(last.tactic())) {
      turns = null;
    }
    return new Decision(tactic, live, census.survivors(), changeRate);
  }

  @Override
  public void populate(long[] counts) {
    lattice.populate(counts);
    decision = null;
  }

  @Override
  public void destroy(HabitatChange change) {
    lattice.destroy(change);
    decision = null;
  }

  @Override
  public void restore(HabitatChange change) {
    lattice.restore(change);
    decision = null;
  }

  @Override
  public void convert(List<Propagule.Landing> changes) {
    lattice.convert(changes);
    decision = null;
  }

  @Override
  public void clear(int[] cells, boolean destroy) {
    lattice.clear(cells, destroy);
    decision = null;
  }

  @Override
  public void follow(SiteRules rules) {
    arena =
        new Arena(
            arena.layout(), arena.slots(), tables.repertoire(rules), census, clock, arena.random());
    decision = null;
  }

  @Override
  public void insistOn(Method method) {
    insisted = method;
    decision = null;
  }

  @Override
  public Workload workload() {
    return workload;
  }

  @Override
  public Optional<Snapshot> snapshot() {
    return Optional.of(lattice.snapshot());
  }
}
