package sere.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sere.experiment.ensemble.Palette;

/** The rows of a validation's comparisons.csv, as charts. */
final class Comparisons {
  private static final int MOST_VALUES = 401;

  static final String OMISSION = "the charts of the last checks";

  private record Panel(String point, String statistic, String variable, String axis) {}

  private Comparisons() {}

  static List<Json> read(Path folder, Budget budget) throws IOException {
    List<Json> charts = new ArrayList<>();
    Map<Panel, Map<String, List<double[]>>> panels = new LinkedHashMap<>();
    try (Rows rows = new Rows(folder.resolve("comparisons.csv"))) {
      long result = 0;
      while (rows.next()) {
        if (rows.number("result") != (double) result) {
          flush(result, panels, charts, budget);
          result = (long) rows.number("result");
        }
        String axis =
            !rows.text("time").isEmpty()
                ? "time"
                : !rows.text("setting").isEmpty() ? "setting" : "";
        // The points of a sweep make up one curve against the setting.
        String point = axis.equals("setting") ? "" : rows.text("point");
        panels
            .computeIfAbsent(
                new Panel(point, rows.text("statistic"), rows.text("variable"), axis),
                p -> new LinkedHashMap<>())
            .computeIfAbsent(rows.text("series"), s -> new ArrayList<>())
            .add(
                new double[] {
                  rows.number(axis),
                  rows.number("observed"),
                  rows.number("se"),
                  rows.number("expected")
                });
      }
      flush(result, panels, charts, budget);
    }
    return charts;
  }

  private static void flush(
      long result,
      Map<Panel, Map<String, List<double[]>>> panels,
      List<Json> charts,
      Budget budget) {
    panels.forEach(
        (panel, bySeries) -> {
          List<Json> series = new ArrayList<>();
          bySeries.forEach(
              (name, all) -> {
                List<double[]> rows = Spread.of(all, MOST_VALUES);
                series.add(
                    Json.object(
                        "name", name,
                        "colour", Palette.hex(Palette.colour(series.size() + 1, bySeries.size())),
                        "x", Json.coordinates(rows, 0),
                        "y", Json.column(rows, 1),
                        "error", Json.column(rows, 2),
                        "reference", Json.column(rows, 3)));
              });
          Json chart =
              Json.object(
                  "result",
                  result,
                  "point",
                  panel.point,
                  "statistic",
                  panel.statistic,
                  "label",
                  Labels.of(panel.variable),
                  "axis",
                  panel.axis,
                  "series",
                  series);
          budget.add(charts, chart, OMISSION);
        });
    panels.clear();
  }
}
