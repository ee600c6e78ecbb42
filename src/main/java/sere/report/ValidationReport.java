package sere.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sere.experiment.ensemble.Palette;
import sere.experiment.job.Version;
import sere.io.Numbers;

/** Writes report.html from the verdicts.csv and comparisons.csv of a validation. */
public final class ValidationReport {
  public static final String FILE = Page.FILE;

  private static final int MOST_VALUES = 150;
  private static final String OMISSION = "the charts of the last checks";

  /** One check of one ensemble. A control is an altered model, and passes by being rejected. */
  private record Verdict(
      long result,
      String name,
      String title,
      String variant,
      String check,
      boolean control,
      String change,
      String replicates,
      double worst,
      double limit,
      boolean passed) {
    static Verdict of(Rows row) {
      return new Verdict(
          (long) row.number("result"),
          row.text("case"),
          row.text("title"),
          row.text("variant"),
          row.text("check"),
          row.text("role").equals("control"),
          row.text("change"),
          row.text("replicates"),
          number(row.text("worst")),
          row.number("limit"),
          row.number("passed") == 1);
    }

    private static double number(String text) {
      return Numbers.parse(text)
          .orElse(text.contains("nf") ? Double.POSITIVE_INFINITY : Double.NaN);
    }

    String label() {
      return name + (variant.isEmpty() ? "" : " (" + variant + ")") + ", " + check;
    }
  }

  private record Panel(String point, String statistic, String variable, String axis) {}

  private ValidationReport() {}

  public static void write(Path folder) throws IOException {
    List<Verdict> verdicts = new ArrayList<>();
    try (Rows rows = new Rows(folder.resolve("verdicts.csv"))) {
      while (rows.next()) {
        verdicts.add(Verdict.of(rows));
      }
    }
    Budget budget = new Budget();
    List<Json> results = new ArrayList<>();
    verdicts.forEach(verdict -> budget.add(results, json(verdict), OMISSION));
    List<Json> panels = panels(folder, budget);

    long cases = verdicts.stream().map(Verdict::name).distinct().count();
    Page page =
        new Page("Validation", "Sere " + Version.current() + " · " + Labels.count(cases, "case"));
    lead(page, verdicts);
    page.noteOmissions(budget);
    page.add("h2", "In numbers");
    int more = page.table(table(verdicts));
    if (more > 0) {
      page.add("p", "note", "verdicts.csv has " + Labels.count(more, "more row") + ".");
    }
    page.add("h2", "To repeat it");
    page.add(
        "p", "Each case has its own seed. Add the files of your own cases, if you gave any, to:");
    page.add("pre", "sere validate --out DIR");
    page.write(
        folder,
        Json.object("time", Labels.TIME, "results", results, "panels", panels),
        "validation.js");
  }

  private static void lead(Page page, List<Verdict> verdicts) {
    List<String> headline = new ArrayList<>();
    List<String> details = new ArrayList<>();
    for (boolean control : new boolean[] {false, true}) {
      List<Verdict> all = verdicts.stream().filter(v -> v.control == control).toList();
      List<String> failed = all.stream().filter(v -> !v.passed).map(Verdict::label).toList();
      if (!all.isEmpty()) {
        String passed =
            Fates.share(all.size() - failed.size(), all.size(), control ? "control" : "check");
        headline.add((control ? "The checks reject " : "The simulator passes ") + passed + ".");
      }
      if (!failed.isEmpty()) {
        details.add((control ? "Controls missed: " : "Failed: ") + Labels.list(failed) + ".");
      }
    }
    boolean alarming = !details.isEmpty();
    details.add(
        "A check holds an ensemble against an independent answer. A control is the same ensemble"
            + " with a deliberate error, which shows that the check could have failed.");
    page.lead(headline, details, alarming);
  }

  /** Failures come first, so that they are never among the rows left out. */
  private static List<List<String>> table(List<Verdict> verdicts) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("case", "variant", "check", "control", "replicates", "worst", "limit", "verdict"));
    for (Verdict v : verdicts.stream().sorted(Comparator.comparing(Verdict::passed)).toList()) {
      String verdict =
          v.control ? (v.passed ? "rejected" : "MISSED") : v.passed ? "passed" : "FAILED";
      rows.add(
          List.of(
              v.name,
              v.variant,
              v.check,
              v.change,
              v.replicates,
              Numbers.format(v.worst, 3),
              Numbers.format(v.limit, 3),
              verdict));
    }
    return rows;
  }

  private static Json json(Verdict v) {
    return Json.object(
        "result",
        v.result,
        "name",
        v.name,
        "title",
        v.title,
        "variant",
        v.variant,
        "check",
        v.check,
        "control",
        v.control,
        "change",
        v.change,
        "ratio",
        Math.min(1e9, v.worst / v.limit),
        "passed",
        v.passed);
  }

  private static List<Json> panels(Path folder, Budget budget) throws IOException {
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
