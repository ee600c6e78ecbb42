package sere.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sere.io.Numbers;
import sere.io.Place;
import sere.io.Problems;
import sere.io.Spelling;

/**
 * Where a table's data begin, and which column holds each key.
 *
 * @param names the header row, which is empty if the table has none
 * @param positions each key's column, from 0
 * @param width the most cells that a row may fill
 */
record Header(Row names, Map<String, Integer> positions, int width) {
  private static final Row NONE = new Row(List.of(), 0);

  /** Finds the header among the first rows: the earliest that names the most keys. */
  static Header find(List<Row> rows, Columns columns) {
    Header best = byPosition(rows, columns);
    for (int i = 0; i < rows.size(); i++) {
      Header candidate = at(rows.get(i), rows.subList(i + 1, rows.size()), columns);
      if (candidate.positions.size() > best.positions.size()) {
        best = candidate;
      }
    }
    return best;
  }

  /** With positions alone, whatever comes before the first row with a number is a header. */
  private static Header byPosition(List<Row> rows, Columns columns) {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    Map<String, Integer> positions = numbered(columns, width);
    List<Integer> numeric =
        positions.keySet().stream()
            .filter(key -> !columns.textual().contains(key))
            .map(positions::get)
            .toList();
    Row names = NONE;
    for (Row row : rows) {
      if (numeric.isEmpty() || numeric.stream().anyMatch(at -> Decimals.isNumber(row.cell(at)))) {
        break;
      }
      names = row;
    }
    return new Header(names, positions, width);
  }

  private static Header at(Row names, List<Row> below, Columns columns) {
    // R writes row names without a header field for them.
    int size = names.cells().size();
    boolean rowNames =
        !below.isEmpty()
            && below.stream().allMatch(row -> row.cells().size() == size + 1)
            && below.stream().anyMatch(row -> row.width() == size + 1)
            && below.stream().map(row -> row.cell(0)).distinct().count() == below.size();
    int shift = rowNames ? 1 : 0;
    List<String> headers = names.cells().stream().map(Header::normal).toList();
    Map<String, Integer> positions = numbered(columns, size + shift);
    for (String key : columns.keys()) {
      String source = columns.sources().getOrDefault(key, key);
      // An exact match comes first, for tables that have both f and F.
      int exact = names.cells().indexOf(source);
      int found = exact >= 0 ? exact : headers.indexOf(normal(source));
      boolean claimed = !columns.sources().containsKey(key) && isSource(key, columns);
      if (found >= 0 && !claimed && Numbers.parseWhole(source).isEmpty()) {
        positions.put(key, found + shift);
      }
    }
    return new Header(names, positions, size + shift);
  }

  private static Map<String, Integer> numbered(Columns columns, int width) {
    Map<String, Integer> positions = new LinkedHashMap<>();
    columns
        .sources()
        .forEach(
            (key, source) -> {
              long position = Numbers.parseWhole(source).orElse(0);
              if (position >= 1 && position <= width) {
                positions.put(key, (int) position - 1);
              }
            });
    return positions;
  }

  private static boolean isSource(String header, Columns columns) {
    return columns.sources().values().stream().anyMatch(s -> normal(s).equals(normal(header)));
  }

  /** Reports columns that are missing, repeated, or so like a key that they must be misspelt. */
  void check(Columns columns, Place file, Problems problems) {
    Place place = file.atLine(names.line());
    columns
        .sources()
        .forEach(
            (key, source) -> {
              if (!positions.containsKey(key)) {
                String advice =
                    Numbers.parseWhole(source).isPresent() || names.cells().isEmpty()
                        ? "positions run from 1 to " + width
                        : Spelling.advice(source, names.cells());
                problems.add(
                    place,
                    "there is no column " + Spelling.quote(source) + " for " + key + "; " + advice);
              }
            });
    List<String> unmatched =
        columns.keys().stream().filter(k -> !positions.containsKey(k)).toList();
    int shift = width - names.cells().size();
    for (int i = 0; i < names.cells().size(); i++) {
      String header = names.cell(i);
      if (positions.containsValue(i + shift)) {
        continue;
      }
      boolean repeated =
          positions.values().stream().map(at -> names.cell(at - shift)).anyMatch(header::equals)
              || (positions.containsKey(normal(header))
                  && !columns.sources().containsKey(normal(header)));
      if (repeated && !header.isEmpty()) {
        problems.add(place, "the column " + Spelling.quote(header) + " is repeated; keep one");
      }
      String word = normal(header);
      Spelling.nearest(word, unmatched, word.length() > 7 ? 2 : word.length() > 4 ? 1 : 0)
          .or(() -> unmatched.stream().filter(key -> word.startsWith(key + "_")).findFirst())
          .filter(key -> !key.equals(word))
          .ifPresent(
              key ->
                  problems.add(
                      place,
                      "the column %s looks like '%s'; rename it, or name it under columns"
                          .formatted(Spelling.quote(header), key)));
    }
  }

  private static String normal(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]+", "_");
  }
}
