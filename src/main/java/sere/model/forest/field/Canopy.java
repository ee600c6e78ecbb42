package sere.model.forest.field;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import sere.model.forest.setup.Allometry;
import sere.model.forest.setup.Forest;
import sere.model.forest.setup.TreeSpecies;

/**
 * Fills a stand's layers, each with a crown area of exactly 1. The search for each boundary starts
 * from where it was, backs up until there is room, and then merges the strands downward.
 */
final class Canopy {
  /** Heights within this ratio are the same but for rounding. */
  private static final double TIED = 1 + 1e-10;

  private static final double NO_COHORT = -1;

  private final Allometry[] crowns;
  private final Allometry[] heights;
  private final boolean byDiameter;
  private final PriorityQueue<Strand> waiting =
      new PriorityQueue<>((a, b) -> Double.compare(b.next, a.next));
  private final List<Strand> tied = new ArrayList<>();

  Canopy(Forest forest) {
    byDiameter = forest.ranksByDiameter();
    heights = forest.species().stream().map(TreeSpecies::height).toArray(Allometry[]::new);
    crowns = forest.species().stream().map(TreeSpecies::crown).toArray(Allometry[]::new);
  }

  Allometry crown(Strand strand) {
    return crowns[strand.species];
  }

  /**
   * Leaves each strand's share of the layer in {@link Strand#filled}.
   *
   * @return the diameter at the boundary, or 0 if the layer is not full
   */
  double fill(Strand[] strands, int layer) {
    double room = backUp(strands, layer);
    waiting.clear();
    for (Strand strand : strands) {
      queue(strand, layer);
    }
    while (!waiting.isEmpty()) {
      double level = waiting.element().next / TIED;
      double area = 0;
      double diameters = 0;
      tied.clear();
      while (!waiting.isEmpty() && waiting.element().next >= level) {
        Strand strand = waiting.remove();
        int cohort = strand.ends[layer];
        while (height(strand, cohort + 1) >= level) {
          strand.pour(cohort + 1, cohort);
          strand.remove(cohort + 1);
        }
        double own = area(strand, cohort);
        area += own;
        diameters += own * strand.diameters[cohort];
        tied.add(strand);
      }
      double share = area > room ? room / area : 1;
      for (Strand strand : tied) {
        if (share < 1) {
          strand.split(strand.ends[layer], share);
        }
        strand.filled += area(strand, strand.ends[layer]++);
        queue(strand, layer);
      }
      if (area >= room) {
        return diameters / area;
      }
      room -= area;
    }
    return 0;
  }

  /** Keeps only cohorts that surely belong in the layer, and returns the room that they leave. */
  private double backUp(Strand[] strands, int layer) {
    double level = NO_COHORT;
    for (Strand strand : strands) {
      strand.ends[layer] = Math.max(strand.start(layer), strand.ends[layer]);
      level = Math.max(level, height(strand, strand.ends[layer]));
      strand.filled = area(crown(strand), strand, strand.start(layer), strand.ends[layer]);
    }
    for (double rise = 0; ; rise = 2 * rise + 1e-3) {
      double room = 1;
      double shortest = Double.MAX_VALUE;
      for (Strand strand : strands) {
        int start = strand.start(layer);
        while (strand.ends[layer] > start
            && height(strand, strand.ends[layer] - 1) <= level * TIED) {
          strand.filled -= area(strand, --strand.ends[layer]);
        }
        if (strand.ends[layer] == start) {
          strand.filled = 0;
        } else {
          shortest = Math.min(shortest, height(strand, strand.ends[layer] - 1));
        }
        strand.filled = Math.max(0, strand.filled);
        room -= strand.filled;
      }
      if (room > 0) {
        return room;
      }
      level = shortest * (1 + rise);
    }
  }

  private void queue(Strand strand, int layer) {
    strand.next = height(strand, strand.ends[layer]);
    if (strand.next >= 0) {
      waiting.add(strand);
    }
  }

  private double height(Strand strand, int cohort) {
    if (cohort >= strand.size) {
      return NO_COHORT;
    }
    double diameter = strand.diameters[cohort];
    return byDiameter ? diameter : heights[strand.species].at(diameter);
  }

  private double area(Strand strand, int cohort) {
    return strand.densities[cohort] * crown(strand).at(strand.diameters[cohort]);
  }

  private static double area(Allometry crown, Strand strand, int from, int to) {
    double area = 0;
    for (int i = from; i < to; i++) {
      area += strand.densities[i] * crown.at(strand.diameters[i]);
    }
    return area;
  }
}
