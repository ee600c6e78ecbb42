package sere.experiment;

import java.util.List;
import sere.io.Spelling;

/** Lines up rows of text for a terminal. */
public final class TextTable {
  private TextTable() {}

  /** The first row is the header. A column is set to the right if it holds only numbers. */
  public static String align(List<List<String>> rows) {
    int columns = rows.get(0).size();
    int[] widths = new int[columns];
    boolean[] words = new boolean[columns];
    for (int i = 0; i < rows.size(); i++) {
      for (int column = 0; column < columns; column++) {
        String cell = rows.get(i).get(column);
        widths[column] = Math.max(widths[column], cell.length());
        words[column] |= i > 0 && !cell.matches("[-+>< \\d.,e%]*|Inf");
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < columns; column++) {
        String cell = Spelling.printable(row.get(column));
        String gap = " ".repeat(widths[column] - cell.length());
        line.append("  ").append(words[column] ? cell + gap : gap + cell);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
