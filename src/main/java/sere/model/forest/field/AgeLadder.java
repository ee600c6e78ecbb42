package sere.model.forest.field;

import java.util.ArrayList;
import java.util.List;
import sere.model.forest.setup.Disturbance;
import sere.model.forest.survey.Breakdown;

/**
 * Patches that disturbance clears, as a few dozen ages that stand for all the ages between them.
 *
 * <p>Each step adds a rung. When two rungs have grown close for their age, the one between them
 * hands its share to both so that the mean age is kept. Stands are never averaged: this is the
 * trapezoid rule over ages.
 */
final class AgeLadder implements Lot {
  /** About how many rungs there come to be. */
  static final int RUNGS = 50;

  /** The widest gap between rungs, as a share of their age. */
  private static final double SPACING = 0.16;

  /** The oldest rung joins the next when the two have less than this share of the ladder. */
  private static final double REMNANT = 1e-4;

  /** Patches that have never been cleared: those of the start, and any that were restored. */
  private final List<AgeClass> founders = new ArrayList<>();

  /** Oldest first. */
  private final List<AgeClass> rungs = new ArrayList<>();

  AgeLadder(AgeClass start) {
    founders.add(start);
  }

  void add(AgeClass restored) {
    founders.add(restored);
  }

  @Override
  public List<AgeClass> classes() {
    List<AgeClass> all = new ArrayList<>(founders);
    all.addAll(rungs);
    return all;
  }

  /** Staggered patches come due at an even rate, oldest first. */
  @Override
  public void disturb(Ground ground, double share) {
    List<AgeClass> all = classes();
    double total = all.stream().mapToDouble(patches -> patches.share).sum();
    boolean periodic = ground.forest.disturbance().isPeriodic();
    double cleared = 0;
    for (AgeClass patches : all) {
      double due = periodic ? Math.max(0, total * share - cleared) : patches.share * share;
      double struck = patches.share - due < 1e-12 * total ? patches.share : due;
      patches.share -= struck;
      cleared += struck;
    }
    founders.removeIf(patches -> patches.share == 0);
    rungs.removeIf(patches -> patches.share == 0);
    rungs.add(new AgeClass(MeanStand.bare(ground), cleared));
    thin(total);
  }

  /** Spreads each rung back over the ages that it stands for. */
  @Override
  public void addAges(Ground ground, Breakdown breakdown) {
    founders.forEach(patches -> breakdown.addAge(patches.stand, patches.share, patches.age));
    Disturbance disturbance = ground.forest.disturbance();
    double period = Disturbance.FULL_CYCLE / disturbance.shareIn(ground.forest.setting().step());
    long oldest = disturbance.isPeriodic() ? (long) period : Long.MAX_VALUE;
    for (int i = 0; i < rungs.size(); i++) {
      AgeClass rung = rungs.get(i);
      long above = i == 0 ? 1 : rungs.get(i - 1).age - rung.age;
      long below = i == rungs.size() - 1 ? 1 : rung.age - rungs.get(i + 1).age;
      for (long offset = 1 - below; offset < above; offset++) {
        double nearness = 1 - (double) offset / (double) (offset < 0 ? -below : above);
        double share = rung.share * nearness * 2 / (double) (above + below);
        breakdown.addAge(rung.stand, share, Math.min(oldest, rung.age + offset));
      }
    }
  }

  private void thin(double total) {
    for (int i = rungs.size() - 2; i > 0; i--) {
      AgeClass older = rungs.get(i - 1);
      AgeClass younger = rungs.get(i + 1);
      double gap = (double) (older.age - younger.age);
      if (gap <= 2 + SPACING * (double) younger.age) {
        AgeClass between = rungs.remove(i);
        double toOlder = between.share * (double) (between.age - younger.age) / gap;
        older.share += toOlder;
        younger.share += between.share - toOlder;
      }
    }
    if (rungs.size() > RUNGS && rungs.get(0).share + rungs.get(1).share < REMNANT * total) {
      double remnant = rungs.remove(0).share;
      rungs.get(0).share += remnant;
    }
  }
}
