package sere.model.forest.setup;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The law of a tree's lasting growth factor: lognormal, with mean 1 and this variation. */
public record Vigour(double cv) {
  /** A growth factor, and the share of recruits that it stands for. */
  public record Grade(double factor, double share) {}

  /** Enough for anything that changes smoothly with the factor. */
  public static final int FEWEST_GRADES = 25;

  // Normal scores. They reach further up than down, as the fast trees are those that get the light.
  private static final double LOWEST = -4;
  private static final double HIGHEST = 5.6;

  public boolean varies() {
    return cv > 0;
  }

  /** The standard deviation of the factor's logarithm. */
  public double spread() {
    return Math.sqrt(StrictMath.log1p(cv * cv));
  }

  public static double factor(double spread, double score) {
    return StrictMath.exp(spread * (score - spread / 2));
  }

  /** The trapezoid rule on this law, for the mean field and the theory. */
  public List<Grade> grades(int count) {
    if (!varies()) {
      return List.of(new Grade(1, 1));
    }
    double spacing = (HIGHEST - LOWEST) / (count - 1);
    double[] scores = IntStream.range(0, count).mapToDouble(i -> LOWEST + i * spacing).toArray();
    double total = Arrays.stream(scores).map(Vigour::density).sum();
    return Arrays.stream(scores)
        .mapToObj(score -> new Grade(factor(spread(), score), density(score) / total))
        .toList();
  }

  private static double density(double score) {
    return StrictMath.exp(-score * score / 2);
  }
}
