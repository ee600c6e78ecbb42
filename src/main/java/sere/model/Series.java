package sere.model;

import java.util.ArrayList;
import java.util.List;

/** One recorded quantity: a variable, such as occupancy, of a species or of them all. */
public record Series(String variable, String name) {
  public static final String ALL = "all";

  /** A variable for each name, and then {@link Diversity}'s two series. */
  public static List<Series> withDiversity(String variable, List<String> names) {
    List<Series> series = new ArrayList<>();
    names.forEach(name -> series.add(new Series(variable, name)));
    series.addAll(Diversity.SERIES);
    return List.copyOf(series);
  }
}
