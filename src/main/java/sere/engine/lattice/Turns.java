package sere.engine.lattice;

/** A way to give the sites their turns. */
interface Turns {
  int FEWEST_PER_REVIEW = 1 << 16;

  /** Runs to the deadline, or stops sooner for a review, and gives the number of changes. */
  int run(double deadline);

  /** Whether enough turns have passed, since this was last true, to review the choice of method. */
  boolean isDueForReview();
}
