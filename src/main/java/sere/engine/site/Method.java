package sere.engine.site;

/** The exact ways to sample a chain. They differ only in speed. */
public enum Method {
  /** Counts: every rate is worked out for every event. */
  DIRECT,
  /** Counts: candidates come from fixed bounds on the rates. */
  REJECTION,
  /** Counts: many events are applied at once. */
  BATCHES,
  /** Lattice: every pair of sites takes turns. */
  ALL_SITES,
  /** Lattice: only the occupied sites take turns. */
  OCCUPANTS,
  /** Lattice: the fastest moves are drawn by the sites that they could change. */
  TARGETS;

  public boolean needsLattice() {
    return compareTo(ALL_SITES) >= 0;
  }
}
