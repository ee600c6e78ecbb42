package sere.io;

/** Takes a raster's cells as they are read, so that no reader has to hold them all. */
public interface CellSink {
  void begin(GridHeader header);

  /** Cells count along rows from the north-west corner. No data is NaN. */
  void cell(int index, double value);
}
