package sere.model.forest.field;

import java.util.Arrays;
import java.util.List;
import sere.model.forest.setup.Allometry;
import sere.model.forest.setup.Disturbance;
import sere.model.forest.setup.Forest;
import sere.model.forest.setup.Vigour;

/**
 * How finely the mean field tells trees apart. Real-valued cohorts never die out, so without
 * merging each step would cost more than the one before.
 *
 * @param width neighbours in a layer are merged if their diameters differ by less than this share,
 *     and if their crowns come to less than this share of those above them. The second limit keeps
 *     the detail in a young stand, whose whole canopy will be its few oldest cohorts.
 * @param grades the growth factors that stand for a species whose growth varies
 * @param histories the parts that stand for each type if trees survive disturbance, or else 0
 */
public record Grain(double width, int grades, int histories) {
  private static final int HISTORIES = 144;

  /** The grades of all the stands together, if that leaves each species more than the fewest. */
  private static final int SHARED_GRADES = 200;

  private static final double FINEST = 0.002;
  private static final double COARSEST = 0.04;

  /** The strands that can be afforded at the finest grain. */
  private static final double FEW = 4;

  /** The share of a strand's crown area that counts as lying above even its tallest cohort. */
  private static final double HEAD_START = 0.2;

  /** In the top layer, cohorts may be this many widths apart. */
  private static final double LOOSEST = 6;

  /** The share of a strand's trees that no result could show. */
  private static final double NEGLIGIBLE = 1e-18;

  /** Far below one tree on Earth, and far above the numbers that slow a processor down. */
  private static final double NONE = 1e-200;

  /** The grain that suits a run through these phases. */
  public static Grain of(List<Forest> phases) {
    int stands = standsOfAType(phases);
    Grain sizes = of(phases.get(0), stands);
    return new Grain(sizes.width, sizes.grades, stands == HISTORIES ? HISTORIES : 0);
  }

  /** About how many strands the mean field of such a run comes to hold. */
  public static long strands(List<Forest> phases) {
    Forest forest = phases.get(0);
    return (long) standsOfAType(phases)
        * forest.setting().types().count()
        * strands(forest, of(phases).grades);
  }

  private static int standsOfAType(List<Forest> phases) {
    List<Disturbance> all =
        phases.stream().map(Forest::disturbance).filter(one -> one.rate() > 0).toList();
    if (all.stream().anyMatch(Disturbance::leavesSurvivors)) {
      return HISTORIES;
    }
    return all.isEmpty() ? 1 : AgeLadder.RUNGS;
  }

  /**
   * For the cost of so many stands of each type. Many strands interleave, so each can be coarser.
   */
  static Grain of(Forest forest, int ages) {
    long stands = (long) ages * forest.setting().types().count();
    long varied = forest.species().stream().filter(one -> one.vigour().varies()).count();
    int grades = (int) Math.max(Vigour.FEWEST_GRADES, SHARED_GRADES / Math.max(1, varied * stands));
    double strands = (double) stands * strands(forest, grades);
    return new Grain(Math.min(COARSEST, FINEST * Math.sqrt(Math.max(1, strands / FEW))), grades, 0);
  }

  /** The strands in one stand. */
  static int strands(Forest forest, int grades) {
    return forest.species().stream().mapToInt(one -> one.vigour().varies() ? grades : 1).sum();
  }

  /** Merges a strand's cohorts, if there have come to be many. */
  void tidy(Strand strand, Allometry crown) {
    if (strand.size <= strand.crowded || strand.size * width < 2) {
      return;
    }
    // Every limit is relative to the strand itself, so that rare and common species fare alike.
    double[] areas = new double[strand.size];
    Arrays.setAll(areas, i -> strand.densities[i] * crown.at(strand.diameters[i]));
    double fewest = Math.max(NONE, sum(strand.densities, strand.size) * NEGLIGIBLE);
    double above = HEAD_START * sum(areas, strand.size);
    double merged = 0;
    int kept = 0;
    int i = 0;
    for (int layer = 0; layer <= strand.ends.length; layer++) {
      int first = kept;
      double widest = layer == 0 ? LOOSEST * width : width;
      for (int end = strand.end(layer); i < end; i++) {
        double diameter = strand.diameters[i];
        if (kept > first
            && strand.diameters[kept - 1] - diameter <= widest * diameter * jitter(diameter)
            && merged + areas[i] <= width * above) {
          strand.pour(i, kept - 1);
          merged += areas[i];
        } else if (strand.densities[i] >= fewest) {
          strand.set(kept++, diameter, strand.densities[i], strand.variances[i]);
          merged = areas[i];
        }
        above += areas[i];
      }
      if (layer < strand.ends.length) {
        strand.ends[layer] = kept;
      }
    }
    strand.size = kept;
    strand.crowded = kept + kept / 8;
  }

  /**
   * From 0.25 to 1, erratically. Species that were merged in step with each other would reach the
   * canopy in a fixed order, which would favour one of them.
   */
  private static double jitter(double diameter) {
    double turns = diameter * 1e4 * Math.PI;
    return 0.25 + 0.75 * (turns - Math.floor(turns));
  }

  private static double sum(double[] values, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum;
  }
}
