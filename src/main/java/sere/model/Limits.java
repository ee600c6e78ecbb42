package sere.model;

/** The largest scenario that Sere accepts, in the respects that all models share. */
public final class Limits {
  /** The engines keep a table of every pair. */
  public static final int SPECIES = 1000;

  public static final int RECORDS = 1_000_000;

  /** Records times series: one replicate's results are held in memory. */
  public static final int VALUES_PER_REPLICATE = 20_000_000;

  public static final long REPLICATES = 1_000_000_000;

  public static final long POINTS = 10_000_000;

  /** Each is two files, and run.json lists them all. */
  public static final long MAPS = 20_000;

  private Limits() {}
}
