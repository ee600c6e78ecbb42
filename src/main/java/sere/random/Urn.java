package sere.random;

/**
 * Draws without replacement from groups of any size: the multivariate hypergeometric law.
 *
 * <p>Each item is first marked independently. Too few marks are all kept and the rest drawn from
 * the unmarked; too many become the new urn. No step favours one item over another, so every subset
 * of the wanted size is equally likely. Each round leaves about the square root of the shortfall.
 */
public final class Urn {
  private Urn() {}

  /** How many of each group are among {@code wanted} items drawn at random. */
  public static long[] draw(RandomStream random, long[] groups, long wanted) {
    long[] urn = groups.clone();
    long size = 0;
    for (long group : groups) {
      size += group;
    }
    if (wanted > size) {
      throw new IllegalArgumentException("cannot draw " + wanted + " of " + size);
    }
    long[] drawn = new long[urn.length];
    long[] marked = new long[urn.length];
    long missing = wanted;
    while (missing > 0) {
      double chance = (double) missing / (double) size;
      long marks = 0;
      for (int group = 0; group < urn.length; group++) {
        marked[group] = random.binomial(urn[group], chance);
        marks += marked[group];
      }
      if (marks > missing) {
        System.arraycopy(marked, 0, urn, 0, urn.length);
        size = marks;
      } else {
        for (int group = 0; group < urn.length; group++) {
          drawn[group] += marked[group];
          urn[group] -= marked[group];
        }
        size -= marks;
        missing -= marks;
      }
    }
    return drawn;
  }
}
