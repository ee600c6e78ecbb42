package sere.report;

import java.util.ArrayList;
import java.util.List;

/** What a study found: a sentence or two, and the figures behind them. */
record Finding(List<String> headline, List<String> details) {
  Finding and(Finding other) {
    Finding both = new Finding(new ArrayList<>(headline), new ArrayList<>(details));
    both.headline.addAll(other.headline);
    both.details.addAll(other.details);
    return both;
  }

  static Finding of(String headline, String... details) {
    return new Finding(List.of(headline), List.of(details));
  }
}
