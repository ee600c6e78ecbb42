package sere.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The room left for data in a page, and a note of whatever was left out. */
final class Budget {
  /** With the chart library and the text, the page stays under 5 MB. */
  private static final int BYTES = 3_300_000;

  private final Set<String> omissions = new LinkedHashSet<>();
  private int left = BYTES;

  /** Takes room for so many bytes if there is any, and otherwise notes what is missing. */
  boolean admits(long bytes, String omission) {
    if (bytes > left) {
      omit(omission);
      return false;
    }
    left -= (int) bytes;
    return true;
  }

  void add(List<Json> list, Json item, String omission) {
    if (admits(item.text().length() + 1L, omission)) {
      list.add(item);
    }
  }

  void omit(String omission) {
    omissions.add(omission);
  }

  Set<String> omissions() {
    return omissions;
  }
}
