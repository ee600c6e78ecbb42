package sere.engine.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import sere.engine.site.Propagule;
import sere.engine.site.SiteRules;
import sere.engine.site.Transition;
import sere.landscape.Dispersal;
import sere.landscape.Kernel;
import sere.landscape.Offset;

/** All that a site in each state can do, and at what rate. Replicates share it. */
final class Repertoire {
  record Action(long move, double rate) {}

  /** A propagule that goes beyond the nearest sites, and its row of outcomes. */
  record FarPropagule(Kernel kernel, int row) {}

  final SiteRules rules;
  final Outcomes outcomes;
  final FarPropagule[] far;
  private final Layout layout;
  private final List<List<Action>> actions = new ArrayList<>();
  private final double[] totalRates;
  private final double highestRate;
  private final Map<Double, MoveTable> tables = new ConcurrentHashMap<>();

  Repertoire(SiteRules rules, Layout layout) {
    this.rules = rules;
    this.layout = layout;
    outcomes = new Outcomes(rules, layout);
    totalRates = new double[rules.states()];
    for (int state = 0; state < rules.states(); state++) {
      actions.add(new ArrayList<>());
    }
    for (Transition transition : rules.transitions()) {
      add(transition.from(), Move.of(0, outcomes.becoming(transition.to())), transition.rate());
    }
    List<FarPropagule> flights = new ArrayList<>();
    for (int kind = 0; kind < rules.propagules().size(); kind++) {
      addPropagule(rules.propagules().get(kind), outcomes.landing(kind), flights);
    }
    far = flights.toArray(FarPropagule[]::new);
    double highest = 0;
    for (double rate : totalRates) {
      highest = Math.max(highest, rate);
    }
    highestRate = highest;
  }

  private void addPropagule(Propagule propagule, int row, List<FarPropagule> flights) {
    // Immigration is a propagule that a site sends to itself.
    for (Propagule.Landing landing : propagule.landings()) {
      add(landing.from(), Move.of(0, row), propagule.immigration());
    }
    Dispersal dispersal = propagule.dispersal();
    double local = 1 - dispersal.globalFraction();
    send(propagule, Move.far(flights.size()), dispersal.globalFraction());
    flights.add(new FarPropagule(Kernel.GLOBAL, row));
    if (dispersal.kernel() instanceof Kernel.Neighbours neighbours) {
      List<Offset> offsets = neighbours.offsets(layout.grid);
      for (Offset offset : offsets) {
        send(propagule, Move.of(layout.distance(offset), row), local / offsets.size());
      }
    } else {
      send(propagule, Move.far(flights.size()), local);
      flights.add(new FarPropagule(dispersal.kernel(), row));
    }
  }

  private void send(Propagule propagule, long move, double share) {
    for (Propagule.Source source : propagule.sources()) {
      add(source.state(), move, source.rate() * share);
    }
  }

  private void add(int state, long move, double rate) {
    if (rate > 0) {
      actions.get(state).add(new Action(move, rate));
      totalRates[state] += rate;
    }
  }

  /** Whether empty sites do anything, as they do when there is immigration. */
  boolean emptySitesAct() {
    return totalRates[SiteRules.EMPTY] > 0;
  }

  /** A table just fast enough for the states that are present or could yet appear. */
  MoveTable tableFor(long[] counts) {
    boolean[] live = rules.reachable(counts);
    double needed = 0;
    for (int state = 0; state < live.length; state++) {
      needed = live[state] ? Math.max(needed, totalRates[state]) : needed;
    }
    // Rates on a ladder, so that replicates which lose different species still share tables.
    double rate = needed > 0 ? highestRate : 0;
    while (rate > 0 && rate * 0.75 >= needed) {
      rate *= 0.75;
    }
    return tables.computeIfAbsent(rate, r -> new MoveTable(actions, layout.codes(), r));
  }
}
