package sere.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Numbers to and from text, the same in every locale and on every Java release. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d[\\d_]{0,400}+\\.?\\d{0,400}+|\\.\\d{1,400}+)([eE][+-]?\\d{1,4})?");

  /** Enough to recover a count from its share of 10^12 sites, and too few to show rounding. */
  private static final int DIGITS = 15;

  private Numbers() {}

  /** Reads 0.25, 2.5e-01 or 1_000; not Java's other forms, such as 1d, 0x1p3 or NaN. */
  public static OptionalDouble parse(String text) {
    return DECIMAL.matcher(text).matches()
        ? OptionalDouble.of(Double.parseDouble(text.replace("_", "")) + 0.0)
        : OptionalDouble.empty();
  }

  /** Reads 1000000, 1e6 or 1_000_000 without rounding. */
  public static OptionalLong parseWhole(String text) {
    if (parse(text).isEmpty()) {
      return OptionalLong.empty();
    }
    try {
      return OptionalLong.of(new BigDecimal(text.replace("_", "")).longValueExact());
    } catch (ArithmeticException fractionalOrTooLarge) {
      return OptionalLong.empty();
    }
  }

  /** For result files. NaN, a missing value, is empty. */
  public static String format(double value) {
    return format(value, DIGITS);
  }

  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  /** For messages: 1,000,000. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
