package sere.model;

/** How individuals are held. */
public enum EngineKind {
  /** Counts where they are enough, and otherwise the lattice. */
  AUTO,
  COUNTS,
  LATTICE
}
