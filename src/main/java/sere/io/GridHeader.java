package sere.io;

/** The size of a raster and its place on the ground: its south-west corner and its cell size. */
public record GridHeader(int columns, int rows, double west, double south, double cellSize) {
  /** The most cells in a grid: they are indexed with an int, with room for a border. */
  public static final long MOST_CELLS = 500_000_000;

  /** A grid that lies nowhere in particular. */
  public static GridHeader of(int columns, int rows) {
    return new GridHeader(columns, rows, 0, 0, 1);
  }

  public int cells() {
    return columns * rows;
  }
}
