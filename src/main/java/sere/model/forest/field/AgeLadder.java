package sere.model.forest.field;

import java.util.ArrayList;
import java.util.List;
import sere.model.forest.survey.Breakdown;

/**
 * The disturbed patches of one type, as a few dozen ages that stand for all the ages between them.
 *
 * <p>Each step adds a rung. When two rungs have grown close for their age, the one between them
 * hands its share to both so that the mean age is kept. Stands are never averaged: this is the
 * trapezoid rule over ages.
 */
final class AgeLadder {
  /** About how many rungs there come to be. */
  static final int RUNGS = 50;

  /** The widest gap between rungs, as a share of their age. */
  private static final double SPACING = 0.16;

  /** The oldest rung joins the next when it has less than this share of the ladder. */
  private static final double REMNANT = 1e-4;

  /** Oldest first. */
  private final List<AgeClass> rungs = new ArrayList<>();

  List<AgeClass> rungs() {
    return rungs;
  }

  void add(AgeClass youngest) {
    double total = youngest.share;
    rungs.removeIf(rung -> rung.share == 0);
    for (AgeClass rung : rungs) {
      total += rung.share;
    }
    rungs.add(youngest);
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
    if (rungs.size() > RUNGS / 2 && rungs.get(0).share + rungs.get(1).share < REMNANT * total) {
      double remnant = rungs.remove(0).share;
      rungs.get(0).share += remnant;
    }
  }

  /** Spreads each rung back over the ages that it stands for, which go no higher than this. */
  void addAges(Breakdown breakdown, long oldest) {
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
}
