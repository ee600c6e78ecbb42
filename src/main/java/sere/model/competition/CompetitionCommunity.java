package sere.model.competition;

import java.util.ArrayList;
import java.util.List;
import sere.engine.Dynamics;
import sere.engine.Simulation;
import sere.model.Community;
import sere.model.EngineKind;
import sere.model.InitialAbundances;
import sere.model.Plan;
import sere.model.Quantity;
import sere.model.Series;
import sere.model.Theory;
import sere.model.site.SiteSimulator;
import sere.random.Streams;

/** A checked competition-colonization scenario. */
record CompetitionCommunity(
    Plan<Competition> plan, InitialAbundances initial, SiteSimulator<Competition> simulator)
    implements Community<Competition> {

  @Override
  public List<Series> series() {
    return Series.withDiversity("occupancy", populations());
  }

  @Override
  public List<String> populations() {
    return plan.parameters().species().stream().map(Species::name).toList();
  }

  @Override
  public List<String> occupants() {
    return populations();
  }

  @Override
  public EngineKind engine() {
    return simulator.engine();
  }

  @Override
  public long replicateBytes() {
    return simulator.replicateBytes();
  }

  @Override
  public Simulation<Competition> simulation(Streams streams) {
    return simulator.start(streams);
  }

  @Override
  public Theory theory() {
    List<Quantity> quantities = new ArrayList<>();
    double[] equilibrium = Equilibrium.of(plan.parameters(), plan.habitat().intactShare());
    for (int i = 0; i < equilibrium.length && plan.parameters().matrix().isEmpty(); i++) {
      quantities.add(Quantity.of(Theory.EQUILIBRIUM, populations().get(i), equilibrium[i]));
    }
    return new Theory(quantities, List.of());
  }

  @Override
  public Dynamics<Competition> meanField(Streams streams) {
    return new CompetitionMeanField(
        plan.parameters(), plan.habitat().intactShare(), initial.shares());
  }
}
