package sere.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import sere.scenario.Point;
import sere.scenario.Scenario;
import sere.scenario.Setting;

/**
 * A scenario in bench/, with settings as for --set. Each run of it has a new JVM, so warm-up
 * counts.
 */
record Job(String name, List<String> settings) {
  /** The seconds are those of set-up and stepping; the wall time has Java's start-up too. */
  record Timing(double changes, double seconds, double wallSeconds) {
    double millionsPerSecond() {
      return changes / seconds / 1e6;
    }
  }

  static Job of(String name, String... settings) {
    return new Job(name, List.of(settings));
  }

  Path file() {
    return Path.of("bench", name + ".yaml");
  }

  Point point() {
    return Scenario.read(file(), settings.stream().map(Setting::parse).toList()).point(1);
  }

  /** Runs {@code sere run} on one thread, as a user would. */
  Timing run(String... javaOptions) throws IOException {
    Path out = Path.of("target", "bench-results");
    List<String> command = java(javaOptions);
    command.addAll(
        List.of(
            "sere.cli.Main",
            "run",
            file().toString(),
            "--threads",
            "1",
            "--quiet",
            "--overwrite",
            "--out",
            out.toString()));
    settings.forEach(setting -> command.addAll(List.of("--set", setting)));
    long start = System.nanoTime();
    lastLine(command);
    double wall = (double) (System.nanoTime() - start) / 1e9;
    String manifest = Files.readString(out.resolve("run.json"));
    return new Timing(
        field(manifest, "state_changes"), field(manifest, "simulation_seconds"), wall);
  }

  /**
   * Runs so many replicates with one of the {@link Baseline baselines}, and gives millions of
   * changes a second.
   */
  double baseline(String kind, int replicates) throws IOException {
    List<String> command = java();
    command.addAll(List.of(Baseline.class.getName(), kind, String.valueOf(replicates), name));
    command.addAll(settings);
    return Double.parseDouble(lastLine(command)) / 1e6;
  }

  /** The collector is the launcher's. */
  private static List<String> java(String... options) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:+UseParallelGC",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(options));
    return command;
  }

  static String lastLine(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
    return output.substring(output.lastIndexOf('\n') + 1);
  }

  private static double field(String json, String key) throws IOException {
    Matcher value = java.util.regex.Pattern.compile('"' + key + "\": *([-+.\\deE]+)").matcher(json);
    if (!value.find()) {
      throw new IOException("run.json has no " + key);
    }
    return Double.parseDouble(value.group(1));
  }
}
