package sere.io.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import sere.io.Place;
import sere.io.Row;
import sere.io.Separator;
import sere.io.TextRows;

/** A text file, split by one of the separators that it might have. */
record TextSheet(Path file, Separator splitBy) implements Sheet {
  static List<Sheet> all(Path file) {
    return Arrays.stream(Separator.values()).<Sheet>map(s -> new TextSheet(file, s)).toList();
  }

  @Override
  public Place place() {
    return Place.of(file);
  }

  @Override
  public Optional<Separator> separator() {
    return Optional.of(splitBy);
  }

  @Override
  public void rows(Predicate<Row> reader) {
    try (TextRows rows = new TextRows(file, MOST_MEBIBYTES, splitBy)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.width() > 0 && !reader.test(asComment(row))) {
          return;
        }
      }
    }
  }

  /** A spreadsheet puts quotes round a comment that holds the separator. */
  private static Row asComment(Row row) {
    boolean comment = row.cell(0).startsWith("# ") && row.width() == 1;
    return comment ? Row.of(row.cells(), row.line(), Row.Start.COMMENT) : row;
  }
}
