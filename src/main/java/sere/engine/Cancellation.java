package sere.engine;

import java.util.concurrent.CancellationException;

/** Lets a long computation be stopped by interrupting its thread. */
public final class Cancellation {
  private Cancellation() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
