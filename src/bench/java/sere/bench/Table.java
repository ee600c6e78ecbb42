package sere.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table that is printed a row at a time. */
final class Table {
  Table(String title, String... columns) {
    System.out.printf("%n## %s%n%n", title);
    row((Object[]) columns);
    row(Collections.nCopies(columns.length, "---").toArray());
  }

  /** Numbers get three significant digits. */
  void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double number ? rounded(number) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String rounded(double number) {
    BigDecimal digits = new BigDecimal(number, new MathContext(3));
    return String.format(Locale.ROOT, "%,." + Math.max(0, digits.scale()) + "f", digits);
  }

  static String verdict(boolean met) {
    return met ? "met" : "missed";
  }
}
