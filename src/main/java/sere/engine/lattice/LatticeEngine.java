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

/** Sites on a grid, by uniformization: each gets turns at one rate, and most turns do nothing. */
public final class LatticeEngine implements SiteEngine {
  // A list pays below the first share of slots, and is given up above the second.
  private static final double SPARSE = 0.25;
  private static final double CROWDED = 0.33;

  private final LatticeTables tables;
  private final Lattice lattice;
  private final Census census;
  private final RandomStream random;
  private final Clock clock;
  private Repertoire repertoire;
  private @Nullable Stepper stepper;
  private @Nullable TurnTaking turns;
  private @Nullable Method insisted;
  private final Workload workload = new Workload();

  public LatticeEngine(LatticeTables tables, SiteRules rules, Census census, RandomStream random) {
    this.tables = tables;
    this.census = census;
    this.random = random;
    lattice = new Lattice(tables.layout, census, random);
    clock = new Clock(random, 0);
    repertoire = tables.repertoire(rules);
  }

  private LatticeEngine(LatticeEngine parent, Census census, RandomStream random) {
    this.tables = parent.tables;
    this.census = census;
    this.random = random;
    lattice = new Lattice(parent.lattice, census, random);
    clock = new Clock(random, parent.clock.now());
    repertoire = parent.repertoire;
    insisted = parent.insisted;
    stepper =
        parent.stepper == null
            ? null
            : new Stepper(lattice, repertoire, parent.stepper.table, census, random);
  }

  @Override
  public SiteEngine fork(Census copy, RandomStream other) {
    return new LatticeEngine(this, copy, other);
  }

  @Override
  public void advanceTo(double time) {
    while (clock.now() < time) {
      Cancellation.check();
      if (stepper == null) {
        stepper =
            new Stepper(lattice, repertoire, repertoire.tableFor(census.counts()), census, random);
      }
      turns = chooseTurns();
      long before = workload.changes();
      double rate = stepper.siteRate() * turns.choices();
      int stop = turns.run(stepper, (int) clock.open(rate, clock.blockFor(rate, time), time));
      workload.add(
          turns instanceof ListedSites ? Method.LISTED_SITES : Method.ALL_SITES,
          stepper.takeChanges());
      if (stop == 0) {
        clock.close();
        if (workload.changes() == before
            && clock.now() < time
            && repertoire.rules.isFrozen(census.counts())) {
          clock.tick(0, time);
        }
      } else {
        clock.closeAt(stop);
        if (census.hasVacantWatch() && census.noteExtinctions(clock.now())) {
          stepper = null;
        }
      }
    }
  }

  private TurnTaking chooseTurns() {
    boolean emptyListed = repertoire.emptySitesAct();
    long acting = lattice.habitatSites() - (emptyListed ? 0 : census.counts()[SiteRules.EMPTY]);
    // The margin keeps a tiny grid from building lists of a few sites.
    double share =
        insisted != null
            ? (insisted == Method.ALL_SITES ? 1 : 0)
            : (acting + 16.0) / lattice.layout.innerSlots();
    if (turns != null && (turns instanceof ListedSites ? share < CROWDED : share >= SPARSE)) {
      return turns;
    }
    return share < SPARSE
        ? new ListedSites(lattice, emptyListed, census, random)
        : new AllSites(lattice.layout, census, random);
  }

  @Override
  public void populate(long[] counts) {
    lattice.populate(counts);
    forgetMethods();
  }

  @Override
  public void destroy(HabitatChange change) {
    lattice.destroy(change);
    forgetMethods();
  }

  @Override
  public void restore(HabitatChange change) {
    lattice.restore(change);
    forgetMethods();
  }

  @Override
  public void convert(List<Propagule.Landing> changes) {
    lattice.convert(changes);
    forgetMethods();
  }

  @Override
  public void clear(int[] cells, boolean destroy) {
    lattice.clear(cells, destroy);
    forgetMethods();
  }

  @Override
  public void follow(SiteRules rules) {
    repertoire = tables.repertoire(rules);
    forgetMethods();
  }

  private void forgetMethods() {
    stepper = null;
    turns = null;
  }

  @Override
  public void insistOn(Method method) {
    insisted = method;
    forgetMethods();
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
