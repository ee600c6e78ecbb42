package sere.model.forest;

import java.util.List;
import java.util.Set;
import sere.model.Community;
import sere.model.Model;
import sere.model.ModelInput;
import sere.model.Plan;
import sere.model.forest.reading.Footprint;
import sere.model.forest.reading.ForestReader;
import sere.model.forest.reading.InventoryReader;
import sere.model.forest.reading.PlanChecks;
import sere.model.forest.reading.SpeciesReader;
import sere.model.forest.setup.Forest;
import sere.model.forest.setup.Inventory;

/** Reads a ppa scenario. */
public final class ForestModel implements Model<Forest> {
  private static final List<String> SPECIES_KEYS = SpeciesReader.keys();

  @Override
  public String name() {
    return "ppa";
  }

  @Override
  public List<String> speciesKeys() {
    return SPECIES_KEYS;
  }

  @Override
  public Set<String> wordKeys() {
    return Set.of("home");
  }

  @Override
  public List<String> otherKeys() {
    return List.of("time.step", "habitat.patch_area", "habitat.types", "inventory");
  }

  @Override
  public Forest parameters(ModelInput input) {
    return ForestReader.read(input);
  }

  @Override
  public Community<Forest> community(ModelInput input, Plan<Forest> plan) {
    PlanChecks.check(input.root(), plan);
    List<Inventory> start = InventoryReader.read(input, plan.parameters().recruitDiameter());
    PlanChecks.checkSources(input.root(), plan, start);
    return new ForestCommunity(plan, start, Footprint.require(input.root(), plan, start));
  }
}
