package sere.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sere.experiment.TextTable;
import sere.io.CsvWriter;
import sere.io.InputException;
import sere.io.Numbers;
import sere.io.Problems;
import sere.io.Spelling;
import sere.model.survey.Estimate;
import sere.model.survey.History;
import sere.model.survey.PropaguleRain;
import sere.model.survey.SurveyTable;

@Command(
    name = "estimate",
    description = {
      "Estimates colonization and mortality from plots that were surveyed repeatedly.",
      "The table has the columns plot, year, species and present (1 or 0)."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  sere estimate plots.csv",
      "  sere estimate survey.xlsx --columns plot=Quadrat --unlisted-absent --csv"
    })
final class EstimateCommand implements Callable<Integer> {
  private static final int DIGITS = 4;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PLOTS", description = "The table, as CSV or .xlsx.")
  private Path file;

  @Option(
      names = "--columns",
      paramLabel = "KEY=HEADER",
      description = "Another header, or a position, for a column. May be repeated.")
  private Map<String, String> sources = new LinkedHashMap<>();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private String sheet = "";

  @Option(
      names = "--unlisted-absent",
      description = "Count a species with no row in a survey of a plot as absent, not as unknown.")
  private boolean unlistedAreAbsent;

  @Option(names = "--level", paramLabel = "P", description = "The intervals' level (default 0.95).")
  private double level = 0.95;

  @Option(names = "--csv", description = "Print species,quantity,estimate,low,high,scenario_key.")
  private boolean csv;

  private record Line(String species, String quantity, Estimate estimate, String key) {}

  @Override
  public Integer call() throws IOException {
    List<Line> lines = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    read()
        .forEach(
            (name, history) -> {
              PropaguleRain fit = PropaguleRain.fit(history, level);
              lines.add(new Line(name, "colonization_probability", fit.colonizationChance(), ""));
              lines.add(new Line(name, "mortality_probability", fit.mortalityChance(), ""));
              lines.add(new Line(name, "colonization_rate", fit.colonizationRate(), "immigration"));
              lines.add(new Line(name, "mortality_rate", fit.mortalityRate(), "mortality"));
              notes.add(note(name, history, fit));
            });
    PrintWriter out = spec.commandLine().getOut();
    if (csv) {
      writeCsv(out, lines);
    } else {
      writeReadable(out, lines, notes);
    }
    out.flush();
    return 0;
  }

  private Map<String, History> read() {
    if (!(level >= 0.01 && level <= 0.999999)) {
      throw new InputException("--level must be a number from 0.01 to 0.999999, such as 0.95");
    }
    for (String key : sources.keySet()) {
      if (!SurveyTable.KEYS.contains(key)) {
        throw new InputException(
            "--columns has no key %s; %s"
                .formatted(Spelling.quote(key), Spelling.advice(key, SurveyTable.KEYS)));
      }
    }
    Problems problems = new Problems();
    Map<String, History> histories =
        SurveyTable.read(file, SurveyTable.columns(sources, sheet), unlistedAreAbsent, problems);
    problems.warnings().forEach(line -> spec.commandLine().getErr().println("Warning: " + line));
    return histories;
  }

  private static String note(String name, History history, PropaguleRain fit) {
    String seen =
        "%s was gained in %d of %d chances, and lost in %d of %d."
            .formatted(
                name,
                history.count(false, true),
                history.startingFrom(false),
                history.count(true, false),
                history.startingFrom(true));
    if (Double.isNaN(fit.colonizationChance().value() + fit.mortalityChance().value())) {
      return seen + " What it had no chance to do cannot be estimated.";
    }
    return Double.isNaN(fit.colonizationRate().value() + fit.mortalityRate().value())
        ? seen + " It changes too fast for these surveys to give a continuous rate."
        : seen;
  }

  private static void writeCsv(PrintWriter out, List<Line> lines) throws IOException {
    CsvWriter table =
        new CsvWriter(
            out, List.of("species", "quantity", "estimate", "low", "high", "scenario_key"));
    for (Line line : lines) {
      table.add(CsvWriter.Field.text(line.species())).add(CsvWriter.Field.text(line.quantity()));
      table.add(line.estimate().value()).add(line.estimate().low()).add(line.estimate().high());
      table.add(new CsvWriter.Field(line.key())).endRow();
    }
  }

  private void writeReadable(PrintWriter out, List<Line> lines, List<String> notes) {
    List<List<String>> rows = new ArrayList<>();
    String percent = Numbers.format(100 * level, 6) + "%";
    rows.add(List.of("species", "quantity", "estimate", percent + " low", "high", "scenario key"));
    for (Line line : lines) {
      rows.add(
          List.of(
              line.species(),
              line.quantity().replace('_', ' '),
              Numbers.format(line.estimate().value(), DIGITS),
              Numbers.format(line.estimate().low(), DIGITS),
              Numbers.format(line.estimate().high(), DIGITS),
              line.key()));
    }
    out.println(TextTable.align(rows));
    notes.forEach(note -> out.print(PlainText.paragraph(note)));
    out.println();
    out.print(
        PlainText.paragraph(
            "Probabilities are for one year. Scenarios of competition-colonization take the rates."
                + " For seed from outside the plots, use the keys shown with colonization: 0. For"
                + " seed from a species that holds a share p of the surrounding sites, set"
                + " colonization to the colonization rate divided by p, in place of immigration."));
  }
}
