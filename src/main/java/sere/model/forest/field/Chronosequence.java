package sere.model.forest.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import sere.model.forest.setup.Inventory;
import sere.model.forest.survey.Breakdown;

/** All the patches of one type. */
final class Chronosequence {
  private static final int FEWEST_HISTORIES = 16;

  private final List<Lot> lots = new ArrayList<>();
  private Ground ground;

  Chronosequence(Ground ground, double share, List<Inventory> start) {
    this.ground = ground;
    MeanStand stand = MeanStand.bare(ground);
    start.forEach(inventory -> stand.plant(ground, inventory));
    stand.assignLayers(ground);
    AgeClass all = new AgeClass(stand, share);
    int histories = ground.grain.histories();
    lots.add(histories > 0 ? new Histories(all, histories) : new AgeLadder(all));
  }

  void forEach(Consumer<AgeClass> action) {
    lots.forEach(lot -> lot.classes().forEach(action));
  }

  void shed(double[] rain) {
    forEach(patches -> ground.shed(patches.stand.cover(), patches.share, rain));
  }

  void step(double[] rain) {
    forEach(
        patches -> {
          patches.stand.live(ground, rain);
          patches.age++;
        });
    double share = ground.forest.disturbance().shareIn(ground.forest.setting().step());
    if (share > 0) {
      lots.forEach(lot -> lot.disturb(ground, share));
    }
    forEach(patches -> patches.stand.assignLayers(ground));
  }

  /** Does something to every stand between steps. */
  void change(BiConsumer<Ground, MeanStand> action) {
    forEach(
        patches -> {
          action.accept(ground, patches.stand);
          patches.stand.assignLayers(ground);
        });
  }

  void adopt(Ground next) {
    ground = next;
    forEach(patches -> patches.stand.assignLayers(ground));
  }

  /** The new patches are this share of all sites, and this part of the habitat. */
  void restore(double share, double part) {
    AgeClass bare = new AgeClass(MeanStand.bare(ground), share);
    if (ground.forest.disturbance().isPeriodic()) {
      // They are all of one age, so they come due together.
      lots.add(new Histories(bare, 1));
    } else if (lots.get(0) instanceof AgeLadder ladder) {
      ladder.add(bare);
    } else {
      lots.add(
          new Histories(bare, Math.max(FEWEST_HISTORIES, (int) (part * ground.grain.histories()))));
    }
  }

  void addTo(Breakdown breakdown) {
    forEach(patches -> breakdown.addTrees(patches.stand, patches.share));
    lots.forEach(lot -> lot.addAges(ground, breakdown));
  }
}
