package sere.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How cost changes with the size and shape of a job. */
final class Scaling {
  private Scaling() {}

  static void limits() throws IOException {
    Table table = new Table("Hard cases", "Case", "Measure", "Result", "Target");
    double neighbours = Job.of("W2").run().millionsPerSecond();
    keepsHalf(
        table,
        "Exponential kernel, mean 5",
        "speed over 4 neighbours",
        neighbours,
        Job.of("W2", "dispersal={kernel: exponential, distance: 5}"));
    keepsHalf(
        table,
        "2Dt kernel, mean 50",
        "speed over 4 neighbours",
        neighbours,
        Job.of("W2", "dispersal={kernel: 2dt, distance: 50}"));
    keepsHalf(
        table,
        "400 species, global",
        "speed over 40 species",
        Job.of("W3").run().millionsPerSecond(),
        Job.of("W3", "species.geometric.count=400", "species.geometric.dominance=0.004"));
    double cramped = Job.of("sparse").run().millionsPerSecond();
    table.row(
        "10,000 plants on 64 times the area",
        "speed on 4096² over 512²",
        Job.of("sparse", side(4096)).run().millionsPerSecond() / cramped,
        "far above 1/64");
    double ruined =
        Job.of(
                "W2",
                side(2048),
                "habitat.destroyed=0.98",
                "habitat.pattern=edge",
                "defaults.initial=0.006")
            .run()
            .millionsPerSecond();
    table.row("2048² with 98% destroyed", "speed over W2", ruined / neighbours, "far above 1/50");
    Job.Timing huge = Job.of("W5", side(10_000), "time={end: 0.5, every: 0.5}").run("-Xmx1g");
    table.row("10,000² in a 1 GB heap", "M/s", huge.millionsPerSecond(), "runs, met");
    double seconds = Job.of("tiny").run().wallSeconds();
    table.row(
        "100,000 replicates of 3 × 3",
        "seconds with start-up",
        seconds,
        "under 5, " + Table.verdict(seconds < 5));
  }

  private static void keepsHalf(Table table, String name, String measure, double usual, Job job)
      throws IOException {
    double share = job.run().millionsPerSecond() / usual;
    table.row(name, measure, share, "0.5, " + Table.verdict(share >= 0.5));
  }

  static void growth() throws IOException {
    Table table =
        new Table(
            "How cost grows", "Workload", "Changed to", "Replicates", "Milliseconds each", "M/s");
    grow(table, "W1", "10³ sites", 2000, "habitat.sites=1000");
    grow(table, "W1", "10⁶ sites", 100);
    grow(table, "W1", "10⁹ sites", 10, "habitat.sites=1000000000");
    grow(table, "W1", "10¹² sites", 1, "habitat.sites=1000000000000");
    grow(table, "W2", "64²", 200, side(64));
    grow(table, "W2", "512²", 3);
    grow(table, "W2", "2048², 20 years", 1, side(2048), "time.end=20");
    grow(
        table,
        "W3",
        "4 species",
        100,
        "species.geometric.count=4",
        "species.geometric.dominance=0.335");
    grow(table, "W3", "40 species", 10);
    grow(
        table,
        "W3",
        "1,000 species",
        10,
        "species.geometric.count=1000",
        "species.geometric.dominance=0.0016");
    grow(table, "tiny", "nothing", 1000);
    grow(table, "tiny", "nothing", 300_000);
  }

  private static void grow(
      Table table, String name, String change, int replicates, String... settings)
      throws IOException {
    List<String> all =
        Stream.concat(Stream.of(settings), Stream.of("replicates=" + replicates)).toList();
    Job.Timing timing = new Job(name, all).run();
    table.row(
        name,
        change,
        String.format(Locale.ROOT, "%,d", replicates),
        1000 * timing.seconds() / replicates,
        timing.millionsPerSecond());
  }

  private static String side(int sites) {
    return "habitat={width: %s, height: %s}".formatted(sites, sites);
  }
}
