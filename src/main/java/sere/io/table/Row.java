package sere.io.table;

import java.util.List;

/** The trimmed cells of one row of a table, and its line in the file. */
record Row(List<String> cells, long line) {
  /** The cell at a position from 0; empty past the row's end. */
  String cell(int position) {
    return position >= 0 && position < cells.size() ? cells.get(position) : "";
  }

  /** The number of cells up to the last one that holds something. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
