package sere.experiment;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import sere.io.InputException;
import sere.scenario.Point;

/** A replicate that could not be finished, named so that it can be run again. */
public final class ReplicateFailure extends RuntimeException {
  private ReplicateFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** One that another machine has reported. */
  public ReplicateFailure(String message) {
    super(message);
  }

  /** Runs a replicate, and names it if it fails. */
  public static <T> T naming(Point point, long replicate, Supplier<T> run) {
    try {
      return run.get();
    } catch (CancellationException | InputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError e) {
      throw new ReplicateFailure(
          "replicate %d of point %d, with seed %d, failed: %s"
              .formatted(replicate, point.number(), point.streams(replicate).seed(), reason(e)),
          e);
    }
  }

  /** Why something failed, in words for a user. */
  public static String reason(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return "Java ran out of memory; use fewer --threads, or raise JAVA_TOOL_OPTIONS=-Xmx";
    }
    boolean explained = cause instanceof ArithmeticException || cause instanceof ReplicateFailure;
    return explained ? String.valueOf(cause.getMessage()) : cause.toString();
  }
}
