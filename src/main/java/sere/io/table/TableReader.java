package sere.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import sere.io.InputException;
import sere.io.Node;
import sere.io.Place;
import sere.io.Problems;
import sere.io.Spelling;
import sere.io.TextFile;

/** Reads the wanted columns of a table, working out its layout from its first rows. */
public final class TableReader {
  private static final int MOST_MEBIBYTES = 256;
  private static final int ROWS_INSPECTED = 200;
  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "n/a", "#N/A");

  private record Layout(Separator separator, Header header, List<Row> firstRows) {}

  private final Place file;
  private final Columns columns;
  private final Problems problems;
  private final Header header;
  private final Decimals decimals;

  private TableReader(Place file, Columns columns, Layout layout, Problems problems) {
    this.file = file;
    this.columns = columns;
    this.problems = problems;
    this.header = layout.header();
    List<String> numbers = new ArrayList<>();
    for (Row row : layout.firstRows()) {
      header.positions().entrySet().stream()
          .filter(column -> !columns.textual().contains(column.getKey()))
          .forEach(column -> numbers.add(row.cell(column.getValue())));
    }
    this.decimals = Decimals.shownBy(numbers);
  }

  /** Hands over each row as keys with their values, leaving out empty and NA cells. */
  public static void read(
      Path path, Columns columns, Problems problems, Consumer<Node.Mapping> consumer) {
    String text = TextFile.read(path, MOST_MEBIBYTES);
    Place file = Place.of(path);
    Layout layout =
        Arrays.stream(Separator.values())
            .map(separator -> layout(text, file, separator, columns))
            .max(Comparator.comparingInt(candidate -> candidate.header().positions().size()))
            .orElseThrow();
    Header header = layout.header();
    if (header.positions().isEmpty()) {
      throw new InputException(
          file,
          "has no header row with any of %s; add one, or say where they are under columns"
              .formatted(Spelling.list(columns.keys())));
    }
    header.check(columns, file, problems);
    TableReader reader = new TableReader(file, columns, layout, problems);
    layout
        .separator()
        .split(
            text,
            file,
            row -> {
              if (row.line() > header.names().line()) {
                reader.checkWidth(row, layout.separator());
                consumer.accept(reader.values(row));
              }
              return true;
            });
  }

  private static Layout layout(String text, Place file, Separator separator, Columns columns) {
    List<Row> rows = new ArrayList<>();
    try {
      separator.split(text, file, row -> rows.add(row) && rows.size() < ROWS_INSPECTED);
    } catch (InputException quotesDoNotPair) {
      // The rows so far still count. If this separator wins, the full reading reports the quote.
    }
    return new Layout(separator, Header.find(rows, columns), rows);
  }

  private void checkWidth(Row row, Separator separator) {
    // Between spaces an empty cell cannot be seen, so a short row may have shifted.
    boolean shifted = separator == Separator.SPACES && row.width() < header.width();
    if (row.width() > header.width() || shifted) {
      problems.add(
          file.atLine(row.line()),
          "this row has %d cells, but the table has %d columns; %s"
              .formatted(
                  row.width(),
                  header.width(),
                  shifted
                      ? "write NA for a missing value"
                      : "quote any name or number that holds the separator"));
    }
  }

  private Node.Mapping values(Row row) {
    Place place = file.atLine(row.line());
    Map<String, Node> values = new LinkedHashMap<>();
    header
        .positions()
        .forEach(
            (key, position) -> {
              String cell = row.cell(position);
              if (columns.textual().contains(key) && !MISSING.contains(cell)) {
                values.put(key, new Node.Scalar(cell, place));
              } else if (!MISSING.contains(cell)) {
                values.put(key, new Node.Scalar(number(key, cell, place), place));
              }
            });
    return new Node.Mapping(values, place);
  }

  private String number(String key, String cell, Place place) {
    return decimals
        .read(cell)
        .orElseGet(
            () -> {
              problems.add(
                  place,
                  "%s %s could be a decimal or thousands; add a final 0, or remove the separator"
                      .formatted(key, Spelling.quote(cell)));
              return "0";
            });
  }
}
