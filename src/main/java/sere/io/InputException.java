package sere.io;

/** A mistake in what the user gave. Its message says where, and what would be right. */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(Place place, String cause) {
    super(place + ": " + cause);
  }
}
