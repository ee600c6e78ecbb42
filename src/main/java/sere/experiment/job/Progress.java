package sere.experiment.job;

import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;

/** How many replicates are done, with the parts of those that are running. Any thread may ask. */
public final class Progress {
  private final DoubleAdder run = new DoubleAdder();
  private final LongAdder found = new LongAdder();
  private volatile boolean writing;

  public void add(double replicates) {
    run.add(replicates);
  }

  void addFound() {
    found.increment();
  }

  void startWriting() {
    writing = true;
  }

  /** Those that this job has run. */
  public double run() {
    return run.sum();
  }

  /** Those that an earlier job had left in the journal. */
  public long found() {
    return found.sum();
  }

  public boolean isWriting() {
    return writing;
  }
}
