package sere.validation.exact;

/** The mean and variance of a number of individuals. */
public record Law(double mean, double variance) {
  /** The same for their share of the sites. */
  public Law per(double sites) {
    return new Law(mean / sites, variance / (sites * sites));
  }
}
