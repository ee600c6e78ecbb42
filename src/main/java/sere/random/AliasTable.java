package sere.random;

/**
 * Walker's alias method: one of many labels, by weight, from a single random long and with no
 * branch. Unlike a library sampler it is refilled in place, which engines do thousands of times a
 * second. Chances are resolved to about 2^-63.
 */
public final class AliasTable {
  private final int columns;
  private final long[] thresholds;
  private final int[] outcomes;
  private final double[] heights;
  private final int[] pending;

  public AliasTable(int size) {
    columns = Math.max(2, Integer.highestOneBit(2 * size - 1));
    thresholds = new long[columns];
    outcomes = new int[2 * columns];
    heights = new double[columns];
    pending = new int[columns];
  }

  /** Sets the weights, which add up to {@code total} > 0, and the label that each stands for. */
  public void fill(double[] weights, double total, int[] labels) {
    // Short columns stack up from the front of pending, and tall ones from its back.
    int shortEnd = 0;
    int tallStart = columns;
    int heaviest = 0;
    for (int column = 0; column < columns; column++) {
      heights[column] = column < weights.length ? weights[column] / total * columns : 0;
      pending[heights[column] < 1 ? shortEnd++ : --tallStart] = column;
      heaviest = heights[column] > heights[heaviest] ? column : heaviest;
    }
    while (shortEnd > 0) {
      int column = pending[--shortEnd];
      // Only rounding can use up the tall columns, and it must not favour a weight of zero.
      int donor = tallStart < columns ? pending[tallStart] : heaviest;
      set(column, heights[column], labels[Math.min(column, labels.length - 1)], labels[donor]);
      heights[donor] -= 1 - heights[column];
      if (tallStart < columns && heights[donor] < 1) {
        pending[shortEnd++] = pending[tallStart++];
      }
    }
    for (int i = tallStart; i < columns; i++) {
      set(pending[i], 0, labels[pending[i]], labels[pending[i]]);
    }
  }

  private void set(int column, double share, int own, int alias) {
    thresholds[column] = (long) (share * 0x1p63);
    outcomes[2 * column] = alias;
    outcomes[2 * column + 1] = own;
  }

  /** The label that these random bits choose. */
  public int pick(long bits) {
    int column = (int) bits & (thresholds.length - 1);
    long below = ((bits >>> 1) - thresholds[column]) >>> 63;
    return outcomes[2 * column + (int) below];
  }
}
