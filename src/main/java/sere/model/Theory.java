package sere.model;

import java.util.List;
import java.util.Optional;

/** A community's closed forms, and what they mean in plain sentences. */
public record Theory(List<Quantity> quantities, List<String> explanation) {
  public static final Theory NONE = new Theory(List.of(), List.of());

  public static final String EQUILIBRIUM = "equilibrium";

  /** Exact, from the starting state. It is given only where it holds for the scenario as it is. */
  public static final String MEAN_EXTINCTION_TIME = "mean_extinction_time";

  /** The share of all sites destroyed at which the mean field first loses a species. */
  public static final String DESTRUCTION_THRESHOLD = "destruction_threshold";

  /** NaN if the theory does not give it. */
  public double value(String name, String series) {
    return find(name, series).map(Quantity::value).orElse(Double.NaN);
  }

  public Optional<Quantity> find(String name, String series) {
    return quantities.stream()
        .filter(quantity -> quantity.name().equals(name) && quantity.series().equals(series))
        .findFirst();
  }
}
