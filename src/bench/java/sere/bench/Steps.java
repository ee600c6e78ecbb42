package sere.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import sere.engine.Simulation;
import sere.engine.site.Method;
import sere.engine.site.Steerable;
import sere.scenario.Point;

/** Each method on a workload where it is chosen, beside the method that it displaces there. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class Steps {
  private static final int CHANGES = 100_000;

  @Param({
    "W1 BATCHES",
    "W1 REJECTION",
    "W3 REJECTION",
    "W3 DIRECT",
    "W2 ALL_SITES",
    "W2 OCCUPANTS",
    "sparse OCCUPANTS",
    "sparse ALL_SITES",
    "W6 TARGETS",
    "W6 ALL_SITES"
  })
  public String workloadAndMethod;

  private Simulation<?> simulation;
  private double now;
  private long owed;

  @Setup
  public void start() {
    String[] words = workloadAndMethod.split(" ", 2);
    Point point = Job.of(words[0]).point();
    simulation = point.community().simulation(point.streams(1));
    ((Steerable) simulation).insistOn(Method.valueOf(words[1]));
  }

  /** Any excess of changes is carried over, so the average is right. */
  @Benchmark
  @OperationsPerInvocation(CHANGES)
  public double change() {
    owed += CHANGES;
    while (simulation.stateChanges() < owed) {
      now += 1;
      simulation.advanceTo(now);
    }
    return now;
  }
}
