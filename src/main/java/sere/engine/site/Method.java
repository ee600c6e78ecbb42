package sere.engine.site;

/** The exact ways to sample a chain. They differ only in speed. */
public enum Method {
  /** Counts: every rate is worked out for every event. */
  DIRECT,
  /** Counts: candidates come from fixed bounds on the rates. */
  REJECTION,
  /** Counts: many events are applied at once. */
  BATCHES,
  /** Lattice: every site takes turns. */
  ALL_SITES,
  /** Lattice: only the sites that can act take turns. */
  LISTED_SITES;

  public boolean needsLattice() {
    return compareTo(ALL_SITES) >= 0;
  }
}
