package sere.io.table;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The columns wanted from a table.
 *
 * @param keys each is found under a header of the same name, unless it has a source
 * @param textual the keys that hold names and words, not numbers
 * @param sources for some keys, another header, or a position counted from 1
 */
public record Columns(List<String> keys, Set<String> textual, Map<String, String> sources) {}
