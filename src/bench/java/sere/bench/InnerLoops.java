package sere.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Samplers} and {@link Steps} under JMH. */
final class InnerLoops {
  private InnerLoops() {}

  static void print() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgs("-XX:+UseParallelGC");
    options.warmupIterations(1).warmupTime(TimeValue.milliseconds(600));
    options.measurementIterations(2).measurementTime(TimeValue.milliseconds(250));
    options.shouldFailOnError(true).verbosity(VerboseMode.SILENT);
    Table table = new Table("Inner loops", "Loop", "Nanoseconds a draw or change");
    for (RunResult result : new Runner(options.build()).run()) {
      String label = result.getParams().getParam("workloadAndMethod");
      table.row(
          label == null ? result.getPrimaryResult().getLabel() : label,
          result.getPrimaryResult().getScore());
    }
  }
}
