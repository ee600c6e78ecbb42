package sere.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads an ESRI ASCII grid: header keys in any case and order, then cells wrapped anywhere. */
public final class AsciiGridReader {
  private static final String NO_DATA = "nodata_value";
  private static final List<String> KEYS =
      List.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          NO_DATA);
  private static final Set<String> MISSING = Set.of("nan", "-nan", "+nan", "na", "null");

  private final Place file;
  private final Words words;
  private final Map<String, Double> keys = new HashMap<>();

  private AsciiGridReader(Path file, Reader in) {
    this.file = Place.of(file);
    this.words = new Words(in);
  }

  public static void read(Path file, CellSink sink) {
    try (Reader in = TextFile.open(file)) {
      new AsciiGridReader(file, in).readInto(sink);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private void readInto(CellSink sink) throws IOException {
    boolean more = words.next();
    while (more && Double.isNaN(words.number()) && !MISSING.contains(lowerCase())) {
      readKey();
      more = words.next();
    }
    GridHeader header = header();
    sink.begin(header);
    double noData = keys.getOrDefault(NO_DATA, Double.NaN);
    // Writers of 32-bit rasters often round the no-data value differently in header and cells.
    double slack = Math.abs(noData) > 1e30 ? Math.abs(noData) * 1e-5 : 0;
    long found = 0;
    for (; more; more = words.next(), found++) {
      double value = value("a cell");
      if (found < header.cells()) {
        sink.cell((int) found, Math.abs(value - noData) <= slack ? Double.NaN : value);
      }
    }
    if (found != header.cells()) {
      throw mistake(
          "the map has %s cells, but its header (%d columns, %d rows) calls for %s"
              .formatted(
                  Numbers.grouped(found),
                  header.columns(),
                  header.rows(),
                  Numbers.grouped(header.cells())));
    }
  }

  private void readKey() throws IOException {
    String key = lowerCase().equals("nodata") ? NO_DATA : lowerCase();
    if (!KEYS.contains(key)) {
      throw mistake(
          Spelling.quote(words.text())
              + " is neither a number nor a key of an ESRI ASCII grid; "
              + Spelling.advice(key, KEYS));
    }
    double value = words.next() ? value(key) : Double.NaN;
    if (!Double.isFinite(value) && !key.equals(NO_DATA)) {
      throw mistake(key + " must be followed by a finite number");
    }
    if (keys.put(key, value) != null) {
      throw mistake(key + " is repeated; keep one");
    }
  }

  private GridHeader header() {
    double columns = extent("ncols");
    double rows = extent("nrows");
    if (columns * rows > GridHeader.MOST_CELLS) {
      throw mistake(
          "the map has %s x %s cells; the limit is %s"
              .formatted(
                  Numbers.format(columns),
                  Numbers.format(rows),
                  Numbers.grouped(GridHeader.MOST_CELLS)));
    }
    double size = keys.getOrDefault("cellsize", keys.getOrDefault("dx", 1.0));
    double height = keys.getOrDefault("dy", size);
    if (size <= 0) {
      throw mistake("the cell size must be above 0");
    }
    if (Math.abs(height - size) > 1e-6 * size) {
      throw mistake(
          "cells are %s wide and %s high, but dispersal needs square sites; resample the map"
              .formatted(Numbers.format(size), Numbers.format(height)));
    }
    return new GridHeader((int) columns, (int) rows, corner("x", size), corner("y", size), size);
  }

  private double extent(String key) {
    Double value = keys.get(key);
    if (value == null || value < 1 || value != Math.rint(value)) {
      throw mistake("an ESRI ASCII grid needs " + key + " in its header, a whole number above 0");
    }
    return value;
  }

  private double corner(String axis, double size) {
    Double centre = keys.get(axis + "llcenter");
    return centre != null ? centre - size / 2 : keys.getOrDefault(axis + "llcorner", 0.0);
  }

  private double value(String what) {
    double value = words.number();
    if (Double.isNaN(value) && !MISSING.contains(lowerCase())) {
      throw mistake(what + " must be a number, not " + Spelling.quote(words.text()));
    }
    return value;
  }

  private String lowerCase() {
    return words.text().toLowerCase(Locale.ROOT);
  }

  private InputException mistake(String cause) {
    return new InputException(file.atLine(words.line()), cause);
  }
}
