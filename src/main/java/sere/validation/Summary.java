package sere.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import sere.experiment.TextTable;
import sere.io.Numbers;
import sere.io.Spelling;
import sere.validation.rule.Comparison;
import sere.validation.rule.Judgement;

/** The table of verdicts, and an account of whatever did not pass. */
public final class Summary {
  private static final int MOST_EXPLAINED = 10;

  /** A plain scenario's sweep gets a row for each point, unless it has more than these. */
  private static final int MOST_POINTS = 30;

  /** The findings that share a row. */
  private static final class Row {
    private double strain = Double.NEGATIVE_INFINITY;
    private String worst = "";
    private String limit = "";
    private final Set<String> methods = new LinkedHashSet<>();
    private final List<String> caughtAt = new ArrayList<>();
    private long replicates;
    private long ensembles;
    private long controls;
    private long caught;

    void add(Finding finding, boolean details) {
      Judgement judgement = finding.judgement();
      Comparison one = judgement.worst();
      if (finding.fault().isPresent()) {
        controls++;
        caught += finding.passed() ? 1 : 0;
        if (details) {
          caughtAt.add(
              "%s / %s at %s"
                  .formatted(
                      rounded(Math.abs(one.deviation())),
                      rounded(judgement.limit(one)),
                      Numbers.grouped(finding.replicates())));
        }
        return;
      }
      ensembles++;
      replicates = finding.replicates();
      methods.add(finding.methodNames());
      if (judgement.strain(one) > strain) {
        strain = judgement.strain(one);
        worst = rounded(Math.abs(one.deviation()));
        limit = rounded(judgement.limit(one));
      }
    }

    String verdict() {
      return strain > 1 ? "DISAGREES" : caught < controls ? "TOO WEAK" : "agrees";
    }
  }

  private final boolean details;
  private final Map<List<String>, Row> rows = new LinkedHashMap<>();
  private final Set<String> cases = new HashSet<>();
  private final Set<String> failedCases = new HashSet<>();
  private final StringBuilder notes = new StringBuilder();
  private long comparisons;
  private long failures;

  /** With details, every ensemble has rows of its own. */
  public Summary(boolean details) {
    this.details = details;
  }

  public void add(Case from, String name, Finding finding) {
    long points = from.scenario().points();
    boolean apart = details || (!from.hasControls() && points <= MOST_POINTS);
    String label = finding.variant().isEmpty() ? name : name + ": " + finding.variant();
    rows.computeIfAbsent(List.of(apart ? label : name, finding.check()), key -> new Row())
        .add(finding, details);
    cases.add(name);
    comparisons += finding.fault().isEmpty() ? finding.judgement().judged() : 0;
    if (!finding.passed()) {
      failedCases.add(name);
      if (++failures <= MOST_EXPLAINED) {
        note(label + ", " + finding.check(), finding.explanation());
      }
    } else if (!from.hasControls() && points == 1) {
      note(label + ", " + finding.check(), finding.notes().get());
    }
  }

  private void note(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      notes.append('\n').append(Spelling.printable(heading)).append('\n');
      lines.forEach(line -> notes.append("  ").append(line).append('\n'));
    }
  }

  public boolean passed() {
    return failures == 0;
  }

  static String rounded(double errors) {
    return Double.isFinite(errors)
        ? String.format(Locale.ROOT, errors < 1e5 ? "%.1f" : "%.0e", errors)
        : "Inf";
  }

  @Override
  public String toString() {
    List<List<String>> table = new ArrayList<>();
    table.add(
        details
            ? List.of(
                "case",
                "comparison",
                "replicates",
                "worst (se)",
                "limit",
                "controls (se / limit)",
                "verdict",
                "methods")
            : List.of(
                "case",
                "comparison",
                "ensembles",
                "worst (se)",
                "limit",
                "controls rejected",
                "verdict"));
    rows.forEach(
        (key, row) ->
            table.add(
                Stream.concat(key.stream().map(Spelling::printable), cells(row).stream())
                    .toList()));
    String unexplained =
        failures > MOST_EXPLAINED
            ? "\n%,d more did not pass.\n".formatted(failures - MOST_EXPLAINED)
            : "";
    return "%s%s%s\n%d of %d %s passed, on %s comparisons.\n"
        .formatted(
            TextTable.align(table),
            notes,
            unexplained,
            cases.size() - failedCases.size(),
            cases.size(),
            cases.size() == 1 ? "case" : "cases",
            Numbers.grouped(comparisons));
  }

  private List<String> cells(Row row) {
    String controls =
        row.controls == 0
            ? "-"
            : details ? String.join("; ", row.caughtAt) : row.caught + " of " + row.controls;
    return details
        ? List.of(
            Numbers.grouped(row.replicates),
            row.worst,
            row.limit,
            controls,
            row.verdict(),
            String.join("", row.methods))
        : List.of(Numbers.grouped(row.ensembles), row.worst, row.limit, controls, row.verdict());
  }
}
