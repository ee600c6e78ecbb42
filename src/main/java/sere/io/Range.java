package sere.io;

/** The numbers that a key accepts, and the words for them in a message. */
public record Range(double low, double high, String description) {
  public static final Range ANY = new Range(-Double.MAX_VALUE, Double.MAX_VALUE, "a number");
  public static final Range FRACTION = new Range(0, 1, "a number from 0 to 1");

  /** Far above any real rate, and low enough that sums over 10^12 sites stay finite. */
  public static final Range RATE = new Range(0, 1e12, "a number from 0 to 1e12");

  public static final Range POSITIVE =
      new Range(Double.MIN_NORMAL, 1e12, "a number above 0, at most 1e12");

  public boolean contains(double value) {
    return value >= low && value <= high;
  }
}
