package sere.bench;

import java.util.List;
import java.util.SplittableRandom;

/** Runs a baseline in a JVM of its own, and prints its state changes a second, warm-up included. */
public final class Baseline {
  static final String TEXTBOOK = "textbook";
  static final String AGENTS = "agents";

  private Baseline() {}

  /** The arguments are the kind, the replicates, the workload, and any settings. */
  public static void main(String[] args) {
    Hierarchy model = Hierarchy.of(new Job(args[2], List.of(args).subList(3, args.length)).point());
    long changes = 0;
    long start = System.nanoTime();
    for (int seed = Integer.parseInt(args[1]); seed > 0; seed--) {
      if (args[0].equals(AGENTS)) {
        changes += new PlantAgents(model, seed).run();
      } else {
        SplittableRandom random = new SplittableRandom(seed);
        changes +=
            model.width() == 0
                ? new TextbookCounts(model, random).run()
                : new TextbookLattice(model, random).run();
      }
    }
    System.out.println((double) changes * 1e9 / (double) (System.nanoTime() - start));
  }
}
