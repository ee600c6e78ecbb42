package sere.experiment.splitting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import sere.random.RandomStream;

/** A sample of limited size, in which everything offered is equally likely to be. */
final class Reservoir<T> {
  private final int size;
  private final RandomStream random;
  private final List<T> kept = new ArrayList<>();
  private long offered;

  Reservoir(int size, RandomStream random) {
    this.size = size;
    this.random = random;
  }

  /** The item is made only if it is kept. */
  void offer(Supplier<T> item) {
    long position = offered < size ? offered : random.nextLong(offered + 1);
    if (position == kept.size() && position < size) {
      kept.add(item.get());
    } else if (position < size) {
      kept.set((int) position, item.get());
    }
    offered++;
  }

  long offered() {
    return offered;
  }

  List<T> kept() {
    return kept;
  }
}
