package sere.io;

import java.nio.file.Path;

/** Reads a map in whichever format its file has. */
public final class RasterReader {
  private RasterReader() {}

  public static void read(Path file, CellSink sink) {
    AsciiGridReader.read(file, sink);
  }
}
