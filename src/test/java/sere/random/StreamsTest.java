package sere.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import sere.Statistics;

class StreamsTest {
  @Test
  void neighbouringSeedsPointsAndReplicatesShareNoNumber() {
    List<RandomStream> streams = new ArrayList<>();
    for (int i = 0; i < 5 * 5 * 20; i++) {
      Streams replicate = new Streams(i % 5, i / 5 % 5, i / 25);
      streams.addAll(
          List.of(replicate.demography(), replicate.environment(), replicate.demography().split()));
    }
    long distinct =
        streams.stream()
            .flatMapToLong(s -> LongStream.generate(s::nextLong).limit(100))
            .sorted()
            .distinct()
            .count();
    assertThat(distinct).isEqualTo(100L * streams.size());
  }

  @Test
  void firstDrawsOfNeighboursAreUncorrelated() {
    Statistics.assertMean("seeds", products(i -> new Streams(i, 1, 1)), 0);
    Statistics.assertMean("replicates", products(i -> new Streams(1, 1, i)), 0);
  }

  @Test
  void allSixtyFourBitsOfTheSeedCountAndNothingElseDoes() {
    long first = new Streams(1, 2, 3).demography().nextLong();
    assertThat(new Streams(1, 2, 3).demography().nextLong()).isEqualTo(first);
    assertThat(new Streams(1 + (1L << 63), 2, 3).demography().nextLong()).isNotEqualTo(first);
  }

  private static double[] products(IntFunction<Streams> streams) {
    return IntStream.range(0, 50_000)
        .mapToDouble(
            i ->
                streams.apply(2 * i).demography().normal()
                    * streams.apply(2 * i + 1).demography().normal())
        .toArray();
  }
}
