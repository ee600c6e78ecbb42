package sere.model.lottery;

/** When an empty site is filled. */
public enum Recruitment {
  /** When at least one of a Poisson number of seeds arrives. */
  SEED_LIMITED,

  /** Whenever any seed is expected at all. */
  SATURATED;

  double fillChance(double expectedSeeds) {
    return this == SEED_LIMITED ? -StrictMath.expm1(-expectedSeeds) : Math.signum(expectedSeeds);
  }
}
