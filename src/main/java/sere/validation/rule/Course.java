package sere.validation.rule;

/** Tests one quantity that cannot be negative, at one time after another. */
public final class Course {
  private double clump;

  /**
   * A fading species ends as a few large clumps, and then the sample holds none. So the tail is
   * never taken to be shorter than that of a gamma law with the widest spread yet seen.
   */
  public Comparison next(
      Sample sample, Subject subject, double expected, double allowance, double grain) {
    double level = Math.max(sample.mean(), expected / 2);
    if (level > 0) {
      clump = Math.max(clump, 2 * sample.variance() / level);
    }
    return sample.against(subject, expected, allowance, grain, clump);
  }
}
