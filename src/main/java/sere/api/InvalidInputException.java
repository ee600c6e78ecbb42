package sere.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import sere.experiment.ReplicateFailure;
import sere.io.InputException;

/** A mistake in a scenario, a file or a request. The message names each one, with its place. */
public final class InvalidInputException extends RuntimeException {
  private InvalidInputException(InputException cause) {
    super(cause.getMessage(), cause);
  }

  /** Work that may touch files. */
  interface Action<T> {
    T get() throws IOException;
  }

  /** Does the work, and lets only the exceptions that the API documents out of it. */
  static <T> T guard(Action<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      throw new InvalidInputException(e);
    } catch (ReplicateFailure e) {
      throw new IllegalStateException(e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
