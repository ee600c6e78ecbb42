package sere.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.hipparchus.distribution.IntegerDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.HypergeometricDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sere.Statistics;

/** Each sampler against its law. There are about 50 checks, at the rate in {@link Statistics}. */
class SamplersTest {
  private static final int DRAWS = 300_000;
  private final RandomStream random = new Streams(1, 1, 1).demography();

  @ParameterizedTest
  @CsvSource({
    "1, 0.3",
    "7, 0.5",
    "19, 0.5",
    "20, 0.5",
    "21, 0.52",
    "64, 0.25",
    "100, 0.099",
    "100, 0.1",
    "100, 0.97",
    "300, 0.4",
    "5000, 0.013",
    "100000, 0.7",
    "2000000000, 2e-9",
    "2000000000, 3e-8"
  })
  void binomial(int trials, double chance) {
    assertLaw(() -> random.binomial(trials, chance), new BinomialDistribution(trials, chance));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 9.9, 10, 15.9, 16.1, 40, 1234.5, 1e6})
  void poisson(double mean) {
    assertLaw(() -> random.poisson(mean), new PoissonDistribution(mean));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.6, 1, 2.5, 30, 4000})
  void gamma(double shape) {
    GammaDistribution law = new GammaDistribution(shape, 1);
    assertUniform(() -> law.cumulativeProbability(random.gamma(shape)));
  }

  @Test
  void beta() {
    BetaDistribution law = new BetaDistribution(3, 11);
    assertUniform(() -> law.cumulativeProbability(random.beta(3, 11)));
  }

  /** Their skew is below 1e-5 here, far less than so many draws can see. */
  @Test
  void hugeParametersGiveTheNormalLimit() {
    NormalDistribution law = new NormalDistribution();
    long n = 1_000_000_000_000L;
    assertUniform(() -> law.cumulativeProbability(((double) random.binomial(n, 0.2) - 2e11) / 4e5));
    assertUniform(() -> law.cumulativeProbability(((double) random.poisson(1e16) - 1e16) / 1e8));
    assertUniform(() -> law.cumulativeProbability((random.gamma(1e14) - 1e14) / 1e7));
  }

  @Test
  void certainOutcomes() {
    assertThat(random.binomial(0, 0.4)).isZero();
    assertThat(random.binomial(50, 0)).isZero();
    assertThat(random.binomial(50, 1)).isEqualTo(50);
    assertThat(random.poisson(0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"3, 4, 5, 6", "400, 1, 900, 650", "50, 50, 0, 99"})
  void urn(int first, int second, int third, int wanted) {
    long[] groups = {first, second, third};
    assertLaw(
        () -> Urn.draw(random, groups, wanted)[0],
        new HypergeometricDistribution(first + second + third, first, wanted));
  }

  @Property(seed = "1", tries = 200)
  void urnDrawsWhatIsWantedFromWhatIsThere(
      @ForAll @Size(4) List<@LongRange(max = 1_000_000_000_000L) Long> sizes,
      @ForAll @DoubleRange(max = 1) double share) {
    long[] groups = sizes.stream().mapToLong(n -> n).toArray();
    long wanted = (long) (share * (double) Arrays.stream(groups).sum());
    long[] drawn = Urn.draw(random, groups, wanted);
    assertThat(Arrays.stream(drawn).sum()).isEqualTo(wanted);
    for (int i = 0; i < groups.length; i++) {
      assertThat(drawn[i]).isBetween(0L, groups[i]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 9, 500})
  void aliasTableAfterRefilling(int size) {
    AliasTable table = new AliasTable(size);
    int[] labels = IntStream.range(0, size).toArray();
    double[] weights = new double[size];
    for (int filling = 0; filling < 3; filling++) {
      Arrays.setAll(weights, i -> i % 4 == 2 ? 0 : 0.1 + Math.pow(random.exponential(), 2));
      table.fill(weights, Arrays.stream(weights).sum(), labels);
    }
    long[] counts = new long[size];
    for (int i = 0; i < DRAWS; i++) {
      counts[table.pick(random.nextLong())]++;
    }
    double total = Arrays.stream(weights).sum();
    Statistics.assertFrequencies(
        "labels", counts, Arrays.stream(weights).map(w -> w / total).toArray());
  }

  private static void assertLaw(LongSupplier sampler, IntegerDistribution law) {
    double reach = 8 * Math.sqrt(law.getNumericalVariance()) + 10;
    int lowest = (int) Math.max(0, law.getNumericalMean() - reach);
    long[] counts = new long[(int) (2 * reach)];
    for (int i = 0; i < DRAWS; i++) {
      counts[(int) sampler.getAsLong() - lowest]++;
    }
    double[] chances = new double[counts.length];
    Arrays.setAll(chances, i -> law.probability(lowest + i));
    Statistics.assertFrequencies("values", counts, chances);
  }

  private static void assertUniform(DoubleSupplier sampler) {
    long[] counts = new long[50];
    for (int i = 0; i < DRAWS / 4; i++) {
      counts[Math.min(49, (int) (50 * sampler.getAsDouble()))]++;
    }
    double[] chances = new double[50];
    Arrays.fill(chances, 0.02);
    Statistics.assertFrequencies("quantiles", counts, chances);
  }
}
