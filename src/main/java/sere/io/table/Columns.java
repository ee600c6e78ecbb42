package sere.io.table;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The columns wanted from a table.
 *
 * @param keys each is found under a header of the same name, unless it has a source; if the first
 *     is textual, a table's row names can stand in for it
 * @param textual the keys that hold names and words, not numbers
 * @param sources for some keys, another header, a position counted from 1, or {@code none}
 * @param sheet a workbook's sheet, or empty for the one that has the columns
 */
public record Columns(
    List<String> keys, Set<String> textual, Map<String, String> sources, String sheet) {
  public Columns(List<String> keys, Set<String> textual, Map<String, String> sources) {
    this(keys, textual, sources, "");
  }

  boolean isNumeric(String key) {
    return !textual.contains(key);
  }

  String source(String key) {
    return sources.getOrDefault(key, key);
  }

  /** Whether the user has said that the table does not give this key. */
  boolean isLeftOut(String key) {
    return source(key).equals("none");
  }
}
