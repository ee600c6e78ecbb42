package sere.report;

import java.util.ArrayList;
import java.util.List;

/** At most {@code most} of {@code count} positions, evenly spread, with the last and the first. */
record Spread(long count, long most) {
  boolean thins() {
    return count > most;
  }

  /** Whether a position, counted from 0, is among them. */
  boolean holds(long position) {
    if (!thins() || position == count - 1) {
      return true;
    }
    // A position is kept when it is the first to reach another of the even steps.
    return most > 1 && (position == 0 || step(position) > step(position - 1));
  }

  private long step(long position) {
    return position * (most - 1) / (count - 1);
  }

  static <T> List<T> of(List<T> items, int most) {
    Spread spread = new Spread(items.size(), most);
    List<T> kept = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (spread.holds(i)) {
        kept.add(items.get(i));
      }
    }
    return kept;
  }
}
