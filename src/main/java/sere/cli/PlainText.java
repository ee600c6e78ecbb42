package sere.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sere.experiment.TextTable;
import sere.io.Spelling;
import sere.model.Quantity;
import sere.model.Theory;

/** Sets out sentences and quantities to fit a terminal. */
final class PlainText {
  private static final int WIDTH = 100;
  private static final int DIGITS = 6;

  private PlainText() {}

  /** Its sentences, then a table for each kind of series. */
  static String of(Theory theory) {
    StringBuilder text = new StringBuilder();
    theory.explanation().forEach(sentence -> text.append(paragraph(sentence)));
    Map<String, Map<String, String>> bySeries = new LinkedHashMap<>();
    for (Quantity quantity : theory.quantities()) {
      bySeries
          .computeIfAbsent(quantity.series(), first -> new LinkedHashMap<>())
          .put(quantity.name(), quantity.text(DIGITS));
    }
    // Series that begin with the same quantity are of one kind, such as species or pairs of them.
    Map<String, Map<String, Map<String, String>>> kinds = new LinkedHashMap<>();
    bySeries.forEach(
        (series, values) ->
            kinds
                .computeIfAbsent(values.keySet().iterator().next(), first -> new LinkedHashMap<>())
                .put(series, values));
    kinds.values().forEach(kind -> text.append(tables(kind)));
    return text.toString();
  }

  /** Folded, with the later lines indented. */
  static String paragraph(String sentence) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String word : Spelling.printable(sentence).split(" ", -1)) {
      if (text.length() - lineStart + word.length() >= WIDTH && !text.isEmpty()) {
        lineStart = text.append('\n').length();
        text.append(' ');
      }
      text.append(text.isEmpty() ? "" : " ").append(word);
    }
    return text.append('\n').toString();
  }

  /** A row for each series, in as many tables as the columns need. */
  private static String tables(Map<String, Map<String, String>> bySeries) {
    StringBuilder text = new StringBuilder();
    List<String> columns = new ArrayList<>();
    for (String name :
        bySeries.values().stream().flatMap(row -> row.keySet().stream()).distinct().toList()) {
      List<String> wider = Stream.concat(columns.stream(), Stream.of(name)).toList();
      if (!columns.isEmpty() && table(bySeries, wider).lines().anyMatch(l -> l.length() > WIDTH)) {
        text.append('\n').append(table(bySeries, columns));
        columns.clear();
      }
      columns.add(name);
    }
    return text.append('\n').append(table(bySeries, columns)).toString();
  }

  private static String table(Map<String, Map<String, String>> bySeries, List<String> columns) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("series"), columns.stream()).toList());
    bySeries.forEach(
        (series, values) -> {
          if (columns.stream().anyMatch(values::containsKey)) {
            Stream<String> cells = columns.stream().map(name -> values.getOrDefault(name, ""));
            rows.add(Stream.concat(Stream.of(series), cells).toList());
          }
        });
    return TextTable.align(rows);
  }
}
