package sere.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import sere.io.InputException;
import sere.io.Place;

/** The ways in which a line of text divides into cells, most likely first. */
enum Separator {
  COMMA(','),
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  SPACES(' ');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  /** Hands over each row that is neither empty nor a comment, until the reader returns false. */
  void split(String text, Place file, Predicate<Row> reader) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(character)
            .setCommentMarker('#')
            .setTrailingData(true)
            .setIgnoreSurroundingSpaces(character != ' ' && character != '\t')
            .get();
    long line = 0;
    try (CSVParser parser =
        CSVParser.parse(this == SPACES ? text.replace('\t', ' ') : text, format)) {
      for (CSVRecord record : parser) {
        line = parser.getCurrentLineNumber();
        Row row = new Row(cells(record), line);
        if (row.width() > 0 && !reader.test(row)) {
          return;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(file.atLine(line + 1), "a quotation mark is never closed");
    }
  }

  private List<String> cells(CSVRecord record) {
    return record.stream()
        .filter(cell -> this != SPACES || !cell.isEmpty())
        .map(cell -> cell.replace('\u00a0', ' ').replace('\u001a', ' ').strip())
        .toList();
  }
}
