package sere.experiment.splitting;

import java.util.List;
import sere.random.Bits;
import sere.random.RandomStream;

/** What all the walkers of one repeat share. */
final class Walk {
  /** Some minutes of one core. */
  private static final long MOST_CHANGES = 20_000_000_000L;

  /** The populations whose losses divide the stages. */
  final int[] tracked;

  final RandomStream random;
  private long changes;

  Walk(int[] tracked, RandomStream random) {
    this.tracked = tracked;
    this.random = random;
  }

  void spend(long more) {
    changes += more;
    if (changes > MOST_CHANGES) {
      throw new ArithmeticException(
          "splitting made 2e10 state changes in one repeat with no answer; use a smaller habitat");
    }
  }

  long changes() {
    return changes;
  }

  <T> T anyOf(List<T> choices) {
    return choices.get(Bits.index(random.nextLong(), choices.size()));
  }
}
