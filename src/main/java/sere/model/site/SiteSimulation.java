package sere.model.site;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sere.engine.Forkable;
import sere.engine.Simulation;
import sere.engine.Snapshot;
import sere.engine.site.Census;
import sere.engine.site.Propagule.Landing;
import sere.engine.site.SiteEngine;
import sere.engine.site.SiteRules;
import sere.landscape.HabitatChange;
import sere.random.RandomStream;

/** One replicate of a site model: it puts each event in an engine's terms. */
final class SiteSimulation<P> implements Simulation<P>, Forkable {
  private final SiteSimulator<P> simulator;
  private final SiteEngine engine;
  private final Census census;
  private SiteRules rules;
  private double now;

  SiteSimulation(SiteSimulator<P> simulator, SiteEngine engine, Census census, SiteRules rules) {
    this.simulator = simulator;
    this.engine = engine;
    this.census = census;
    this.rules = rules;
  }

  @Override
  public void advanceTo(double time) {
    engine.advanceTo(time);
    now = time;
  }

  @Override
  public double[] observe() {
    return simulator.observe(census.counts());
  }

  @Override
  public void destroy(HabitatChange change) {
    engine.destroy(change);
    census.noteExtinctions(now);
  }

  @Override
  public void restore(HabitatChange change) {
    engine.restore(change);
  }

  @Override
  public void disturb(double share) {
    convert(
        IntStream.range(1, rules.states())
            .mapToObj(state -> new Landing(state, SiteRules.EMPTY, share))
            .toList());
  }

  @Override
  public void sow(int species, double propagules) {
    // A site changes unless every one of its Poisson number of propagules fails.
    convert(
        rules.propagules().get(species).landings().stream()
            .map(l -> new Landing(l.from(), l.to(), -Math.expm1(-propagules * l.chance())))
            .toList());
  }

  private void convert(List<Landing> changes) {
    engine.convert(changes);
    census.noteExtinctions(now);
  }

  @Override
  public void clear(int[] cells, boolean destroy) {
    engine.clear(cells, destroy);
    census.noteExtinctions(now);
  }

  @Override
  public void adopt(P parameters) {
    rules = simulator.rules(parameters);
    engine.follow(rules);
  }

  @Override
  public double[] extinctionTimes() {
    return census.extinctionTimes();
  }

  @Override
  public long stateChanges() {
    return engine.workload().changes();
  }

  @Override
  public long size(int population) {
    return census.size(population);
  }

  @Override
  public Forkable fork(RandomStream random) {
    Census copy = census.copy();
    SiteSimulation<P> fork =
        new SiteSimulation<>(simulator, engine.fork(copy, random), copy, rules);
    fork.now = now;
    return fork;
  }

  @Override
  public Optional<Snapshot> snapshot() {
    return engine.snapshot();
  }
}
