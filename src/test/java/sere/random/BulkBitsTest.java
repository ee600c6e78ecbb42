package sere.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BulkBitsTest {
  @Test
  void givesSplittableRandomsOwnNumbers() {
    SplittableRandom library = new SplittableRandom(7);
    BulkBits bulk = new BulkBits(7, 0x9e3779b97f4a7c15L);
    long[] bits = new long[100];
    for (int count : new int[] {1, 100, 37}) {
      bulk.fill(bits, count);
      assertThat(Arrays.copyOf(bits, count))
          .isEqualTo(LongStream.generate(library::nextLong).limit(count).toArray());
    }
  }
}
