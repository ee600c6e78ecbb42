package sere.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the mistakes in an input, so that the user hears of them all at once. */
public final class Problems {
  private static final int MOST_SHOWN = 25;

  private record Problem(Place place, String cause) {}

  private final Set<Problem> mistakes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean more;

  public void add(Place place, String cause) {
    Problem problem = new Problem(place, cause);
    if (mistakes.size() < MOST_SHOWN) {
      mistakes.add(problem);
    } else {
      more |= !mistakes.contains(problem);
    }
  }

  /** Notes something that is allowed but may not be what the user meant. */
  public void warn(Place place, String cause) {
    if (warnings.size() < MOST_SHOWN) {
      warnings.add(place + ": " + cause);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public boolean isEmpty() {
    return mistakes.isEmpty();
  }

  /** Whether there are more mistakes than will be shown, so that reading on is of no use. */
  public boolean isFull() {
    return more;
  }

  public void throwIfAny() {
    if (!isEmpty()) {
      throw failure();
    }
  }

  /** The mistakes so far, in the order of their lines. */
  public InputException failure() {
    List<String> lines = new ArrayList<>();
    mistakes.stream()
        .sorted(
            Comparator.comparing((Problem p) -> p.place().source())
                .thenComparingLong(p -> p.place().line()))
        .forEach(problem -> lines.add(problem.place() + ": " + problem.cause()));
    if (more) {
      lines.add("There are more mistakes than these " + MOST_SHOWN + ".");
    }
    return new InputException(String.join("\n", lines));
  }
}
