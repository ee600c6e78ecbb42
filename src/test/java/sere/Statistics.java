package sere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * Checks on random samples. Each has a false-alarm rate of {@link #FALSE_ALARM}, so a test with a
 * hundred of them would wrongly fail for one seed in ten thousand.
 */
public final class Statistics {
  public static final double FALSE_ALARM = 1e-6;

  /** The standard errors that a two-sided comparison is allowed: 4.89. */
  public static final double LIMIT =
      new NormalDistribution().inverseCumulativeProbability(1 - FALSE_ALARM / 2);

  private static final double FEWEST_EXPECTED = 20;

  private Statistics() {}

  public static void assertClose(String what, double found, double expected, double error) {
    assertThat(found).as(what).isCloseTo(expected, within(LIMIT * error));
  }

  public static void assertMean(String what, double[] sample, double expected) {
    DescriptiveStatistics found = new DescriptiveStatistics(sample);
    double error = found.getStandardDeviation() / Math.sqrt(sample.length);
    assertClose(what, found.getMean(), expected, error);
  }

  /** The standard error comes from the sample's own squares, so it need not be normal. */
  public static void assertMeanAndSd(String what, double[] sample, double mean, double sd) {
    assertMean(what + ", mean", sample, mean);
    double[] squares = Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).toArray();
    assertMean(what + ", variance", squares, sd * sd);
  }

  /** Pearson's test. Neighbouring classes are pooled until each expects enough. */
  public static void assertFrequencies(String what, long[] counts, double[] chances) {
    double total = (double) Arrays.stream(counts).sum();
    List<double[]> pools = new ArrayList<>();
    double[] pool = new double[2];
    for (int i = 0; i < counts.length; i++) {
      assertThat(chances[i] > 0 || counts[i] == 0)
          .as("%s: class %d is impossible", what, i)
          .isTrue();
      pool[0] += (double) counts[i];
      pool[1] += total * chances[i];
      if (pool[1] >= FEWEST_EXPECTED) {
        pools.add(pool);
        pool = new double[2];
      }
    }
    pools.get(pools.size() - 1)[0] += pool[0];
    pools.get(pools.size() - 1)[1] += pool[1];
    double statistic = pools.stream().mapToDouble(p -> Math.pow(p[0] - p[1], 2) / p[1]).sum();
    double limit =
        new ChiSquaredDistribution(pools.size() - 1).inverseCumulativeProbability(1 - FALSE_ALARM);
    assertThat(statistic).as(what).isLessThan(limit);
  }
}
