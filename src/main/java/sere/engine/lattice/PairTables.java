package sere.engine.lattice;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The {@link PairTable tables} of one repertoire, made when first needed. Threads share it. */
final class PairTables {
  /** A table's rate of turns, and the part of it that goes to its other moves. */
  record Rates(double turns, double others) {}

  /** Tables for many species are large, so few of those are kept. Their rates always are. */
  private static final int MOST_KEPT_PAIRS = 1 << 21;

  private final Repertoire repertoire;
  private final Map<List<Number>, PairTable> tables = new ConcurrentHashMap<>();
  private final Map<List<Number>, Rates> rates = new ConcurrentHashMap<>();

  PairTables(Repertoire repertoire) {
    this.repertoire = repertoire;
  }

  PairTable get(int route, int pulled, double ceiling) {
    List<Number> key = List.of(route, pulled, ceiling);
    PairTable table = tables.get(key);
    if (table == null) {
      if ((long) tables.size() * repertoire.codes * repertoire.codes > MOST_KEPT_PAIRS) {
        tables.clear();
      }
      table =
          tables.computeIfAbsent(
              key, k -> new PairTable(new Lanes(repertoire, route, pulled, ceiling)));
    }
    return table;
  }

  /** The rates of the table with nothing pulled. */
  Rates rates(int route, double ceiling) {
    List<Number> key = List.of(route, ceiling);
    Rates known = rates.get(key);
    if (known == null) {
      PairTable table = get(route, 0, ceiling);
      known = new Rates(table.rate, table.others.rate);
      rates.put(key, known);
    }
    return known;
  }
}
