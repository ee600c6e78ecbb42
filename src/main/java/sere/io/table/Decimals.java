package sere.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import sere.io.Numbers;

/** Which decimal marks a table shows. They settle what 1,000 and 1.000 mean in it. */
record Decimals(boolean commas, boolean points) {
  private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  static Decimals shownBy(List<String> cells) {
    List<String> clear =
        cells.stream().filter(c -> isNumber(c) && !MAY_BE_THOUSANDS.matcher(c).matches()).toList();
    return new Decimals(
        clear.stream().anyMatch(cell -> cell.contains(",")),
        clear.stream().anyMatch(cell -> cell.contains(".")));
  }

  static boolean isNumber(String cell) {
    return Numbers.parse(withPoint(cell)).isPresent();
  }

  /** The cell with a decimal point, or nothing if it could be either of two numbers. */
  Optional<String> read(String cell) {
    if (cell.contains(",") ? !commas || points : commas) {
      if (MAY_BE_THOUSANDS.matcher(cell).matches()) {
        return Optional.empty();
      }
    }
    return Optional.of(isNumber(cell) ? withPoint(cell) : cell);
  }

  private static String withPoint(String cell) {
    return cell.replace(',', '.').replace('\u2212', '-');
  }
}
