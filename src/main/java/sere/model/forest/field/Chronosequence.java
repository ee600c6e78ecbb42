package sere.model.forest.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import sere.model.forest.setup.Disturbance;
import sere.model.forest.setup.Inventory;
import sere.model.forest.survey.Breakdown;

/**
 * All the patches of one type.
 *
 * <p>Where trees survive disturbance, a patch's state depends on all its past and not only on its
 * age. The patches that are disturbed together then start again from the mean of their survivors,
 * which is an approximation.
 */
final class Chronosequence {
  /** The mean of the survivors is taken afresh when this share of the patches has been struck. */
  private static final double STALE = 0.02;

  /** Patches that have never been disturbed: those of the start, then each restored lot. */
  private final List<AgeClass> founders = new ArrayList<>();

  private final AgeClass original;
  private final AgeLadder ladder = new AgeLadder();
  private Ground ground;
  private MeanStand survivors;
  private double struckSinceMean = STALE;

  Chronosequence(Ground ground, double share, List<Inventory> start) {
    this.ground = ground;
    survivors = MeanStand.bare(ground);
    MeanStand stand = survivors.copy();
    start.forEach(inventory -> stand.plant(ground, inventory));
    stand.assignLayers(ground);
    original = new AgeClass(stand, share);
    founders.add(original);
  }

  /** Oldest first, but for restored patches. */
  List<AgeClass> classes() {
    List<AgeClass> all = new ArrayList<>(founders);
    all.addAll(ladder.rungs());
    return all;
  }

  void shed(double[] rain) {
    classes().forEach(patches -> ground.shed(patches.stand.cover(), patches.share, rain));
  }

  void step(double[] rain) {
    List<AgeClass> all = classes();
    for (AgeClass patches : all) {
      patches.stand.live(ground, rain);
      patches.age++;
    }
    Disturbance disturbance = ground.forest.disturbance();
    double share = disturbance.shareIn(ground.forest.setting().step());
    if (share > 0) {
      double[] struck = disturbance.isPeriodic() ? nextInTurn(all, share) : atRandom(all, share);
      disturb(all, struck, share);
    }
    founders.removeIf(patches -> patches.share < 1e-100);
    classes().forEach(patches -> patches.stand.assignLayers(ground));
  }

  /** Does something to every stand between steps. */
  void change(BiConsumer<Ground, MeanStand> action) {
    for (AgeClass patches : classes()) {
      action.accept(ground, patches.stand);
      patches.stand.assignLayers(ground);
    }
    struckSinceMean = STALE;
  }

  void adopt(Ground next) {
    ground = next;
    survivors = MeanStand.bare(ground);
    change((unused, stand) -> {});
  }

  void restore(double share) {
    founders.add(new AgeClass(MeanStand.bare(ground), share));
  }

  void addTo(Breakdown breakdown) {
    classes().forEach(patches -> breakdown.addTrees(patches.stand, patches.share));
    founders.forEach(patches -> breakdown.addAge(patches.stand, patches.share, patches.age));
    Disturbance disturbance = ground.forest.disturbance();
    double period = Disturbance.FULL_CYCLE / disturbance.shareIn(ground.forest.setting().step());
    ladder.addAges(breakdown, disturbance.isPeriodic() ? (long) period : Long.MAX_VALUE);
  }

  private static double[] atRandom(List<AgeClass> all, double share) {
    return all.stream().mapToDouble(patches -> patches.share * share).toArray();
  }

  /** Staggered patches come due at an even rate, oldest first. Restored ones come due together. */
  private double[] nextInTurn(List<AgeClass> all, double share) {
    double due = share * original.share;
    for (AgeClass rung : ladder.rungs()) {
      due += share * rung.share;
    }
    double[] struck = new double[all.size()];
    for (int i = 0; i < struck.length; i++) {
      AgeClass patches = all.get(i);
      if (i < founders.size() && patches != original) {
        turn(patches, share);
      } else {
        struck[i] = due > patches.share * Disturbance.FULL_CYCLE ? patches.share : Math.max(0, due);
        due -= struck[i];
      }
    }
    return struck;
  }

  private void turn(AgeClass restored, double share) {
    restored.phase += share;
    if (restored.phase >= Disturbance.FULL_CYCLE) {
      restored.stand = survivorsOf(List.of(restored), new double[] {1}, 1);
      restored.phase--;
      restored.age = 0;
    }
  }

  private void disturb(List<AgeClass> all, double[] struck, double share) {
    double total = Arrays.stream(struck).sum();
    if (total == 0) {
      return;
    }
    Disturbance disturbance = ground.forest.disturbance();
    if (disturbance.leavesSurvivors() && (struckSinceMean >= STALE || disturbance.isPeriodic())) {
      survivors = survivorsOf(all, struck, total);
      struckSinceMean = 0;
    }
    struckSinceMean += share;
    for (int i = 0; i < struck.length; i++) {
      all.get(i).share -= struck[i];
    }
    ladder.add(new AgeClass(survivors.copy(), total));
  }

  private MeanStand survivorsOf(List<AgeClass> all, double[] struck, double total) {
    MeanStand mean = MeanStand.bare(ground);
    List<Double> survival = ground.forest.disturbance().survival();
    for (int i = 0; i < struck.length; i++) {
      double weight = struck[i] / total;
      if (weight > 0) {
        double[] factors = survival.stream().mapToDouble(chance -> chance * weight).toArray();
        mean.absorb(ground, all.get(i).stand, factors);
      }
    }
    return mean;
  }
}
