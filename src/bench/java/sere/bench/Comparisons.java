package sere.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sere beside the baselines and other simulators. */
final class Comparisons {
  /** The textbook runs fewer replicates, and for W7 runs W1, because its speed does not vary. */
  private record Target(
      String name, String work, String baseline, int baselineReplicates, double ratio) {}

  private record Speeds(double sere, double textbook) {}

  private static final int ROUNDS = 3;
  private static final List<Target> TARGETS =
      List.of(
          new Target("W1", "2 species, global, 10⁶ sites", "W1", 2, 10),
          new Target("W2", "2 species, 4 neighbours, 512²", "W2", 1, 2),
          new Target("W3", "40 species, global, 10⁶ sites", "W3", 2, 6),
          new Target("W4", "4 species, rates 0.1 to 457, 10⁵ sites", "W4", 10, 2.5),
          new Target("W5", "W2 on 4096²", "W5", 1, 4),
          new Target("W6", "W2 with a weed of rate 100", "W6", 1, 25),
          new Target("W7", "W1 on 10⁹ sites", "W1", 2, 400));

  private final Map<String, Speeds> measured = new HashMap<>();

  /** The medians of rounds in which the two take turns, so that both meet the same machine. */
  private Speeds speeds(String name) throws IOException {
    Speeds known = measured.get(name);
    if (known == null) {
      Target target =
          TARGETS.stream()
              .filter(t -> t.name().equals(name))
              .findFirst()
              .orElseThrow(
                  () -> new IllegalArgumentException("the workloads are W1 to W7, not " + name));
      double[] sere = new double[ROUNDS];
      double[] textbook = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        sere[round] = Job.of(name).run().millionsPerSecond();
        textbook[round] =
            Job.of(target.baseline()).baseline(Baseline.TEXTBOOK, target.baselineReplicates());
      }
      Arrays.sort(sere);
      Arrays.sort(textbook);
      known = new Speeds(sere[ROUNDS / 2], textbook[ROUNDS / 2]);
      measured.put(name, known);
    }
    return known;
  }

  void targets() throws IOException {
    Table table =
        new Table(
            "Against the textbook method",
            "Workload",
            "Work",
            "Sere, M/s",
            "Textbook, M/s",
            "Ratio",
            "Target");
    for (Target target : TARGETS) {
      Speeds speeds = speeds(target.name());
      double ratio = speeds.sere() / speeds.textbook();
      table.row(
          target.name(),
          target.work(),
          speeds.sere(),
          speeds.textbook(),
          ratio,
          BigDecimal.valueOf(target.ratio()).stripTrailingZeros().toPlainString()
              + ", "
              + Table.verdict(ratio >= target.ratio()));
    }
  }

  /** Each line of the file is a workload, a name and a shell command, separated by semicolons. */
  void peers(String file) throws IOException {
    Table table =
        new Table(
            "Against other simulators",
            "Workload",
            "Simulator",
            "Its speed, M/s",
            "Sere, M/s",
            "Ratio");
    compare(
        table,
        "W2",
        "MASON, one agent for each plant",
        Job.of("W2", "time.end=10").baseline(Baseline.AGENTS, 1));
    for (String line : file.isEmpty() ? List.<String>of() : Files.readAllLines(Path.of(file))) {
      String[] parts = line.split(" *; *", 3);
      if (parts.length == 3) {
        compare(
            table,
            parts[0],
            parts[1],
            Double.parseDouble(Job.lastLine(List.of("sh", "-c", parts[2]))) / 1e6);
      } else if (!line.isBlank()) {
        throw new IllegalArgumentException(
            file + ": expected WORKLOAD; NAME; COMMAND, but found " + line);
      }
    }
  }

  private void compare(Table table, String workload, String name, double speed) throws IOException {
    double sere = speeds(workload).sere();
    table.row(workload, name, speed, sere, sere / speed);
  }

  void models() throws IOException {
    Table table =
        new Table(
            "The other models", "Model", "Work", "Seconds", "M/s", "Against", "Ratio", "Target");
    Job.Timing niche = Job.of("niche").run();
    double ratio = niche.millionsPerSecond() / speeds("W2").sere();
    table.row(
        "successional-niche",
        "the grid and kernel of W2",
        niche.seconds(),
        niche.millionsPerSecond(),
        "Sere on W2",
        ratio,
        "0.5, " + Table.verdict(ratio >= 0.5));
    Job.Timing lottery = Job.of("lottery").run();
    table.row(
        "lottery",
        "3 species, 8 neighbours, 512², 100 years",
        lottery.seconds(),
        lottery.millionsPerSecond(),
        "textbook on W2",
        lottery.millionsPerSecond() / speeds("W2").textbook(),
        "none");
    Job.Timing storage = Job.of("storage").run();
    table.row(
        "storage-effect",
        "2 species, 10⁶ years in all",
        storage.seconds(),
        storage.millionsPerSecond(),
        "textbook on W1",
        storage.millionsPerSecond() / speeds("W1").textbook(),
        "none");
    Job.Timing forest = Job.of("forest").run();
    ratio = forest.millionsPerSecond() / speeds("W1").textbook();
    table.row(
        "ppa",
        "100 patches, 1,000 years",
        forest.seconds(),
        forest.millionsPerSecond(),
        "textbook on W1",
        ratio,
        "1, " + Table.verdict(ratio >= 1));
  }
}
