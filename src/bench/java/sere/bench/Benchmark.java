package sere.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Prints the tables of docs/performance.md. The arguments name the tables; with none, it prints
 * all.
 */
public final class Benchmark {
  private static final List<String> TABLES =
      List.of("targets", "peers", "models", "limits", "growth", "loops");

  private Benchmark() {}

  public static void main(String[] args) throws IOException, RunnerException {
    List<String> wanted = args.length == 0 ? TABLES : List.of(args);
    if (!TABLES.containsAll(wanted)) {
      throw new IllegalArgumentException("the tables are " + String.join(", ", TABLES));
    }
    System.out.printf(
        "%d cores, %s %s, Java %s%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.version());
    Comparisons comparisons = new Comparisons();
    for (String table : wanted) {
      switch (table) {
        case "targets" -> comparisons.targets();
        case "peers" -> comparisons.peers(System.getProperty("peers", ""));
        case "models" -> comparisons.models();
        case "limits" -> Scaling.limits();
        case "growth" -> Scaling.growth();
        default -> InnerLoops.print();
      }
    }
  }
}
