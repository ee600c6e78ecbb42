package sere.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sere.Scenarios;
import sere.Sere;
import sere.engine.Event;
import sere.model.Plan;
import sere.scenario.Example;
import sere.scenario.Scenario;

class ExamplesTest {
  @TempDir Path folder;

  static Stream<String> names() {
    return Example.all().stream().map(Example::name);
  }

  /** The events of most come early. Where one does not, the end moves to just after it. */
  @ParameterizedTest
  @MethodSource("names")
  void eachIsListedCopiesOutAndRunsShortened(String name) throws IOException {
    Path copy =
        Path.of(Sere.ok("examples", name, "--out", folder).out().lines().findFirst().orElseThrow());
    assertThat(Files.readString(copy)).as("an opening comment").startsWith("# ");
    Scenario scenario = Scenarios.read(copy);
    assertThat(scenario.warnings()).isEmpty();
    assertThat(scenario.find("title")).isPresent();

    Plan<?> plan = scenario.point(1).community().plan();
    double[] records = plan.timeline().records();
    double last = plan.events().stream().mapToDouble(Event::at).max().orElse(0);
    double end =
        Math.max(
            records[1], Arrays.stream(records).filter(t -> t >= last).findFirst().orElseThrow());
    Sere run =
        Sere.ok(
            "run",
            copy,
            "--out",
            folder.resolve("out"),
            "--replicates",
            2,
            "--set",
            "time.end=" + end,
            "--set",
            "output={}");
    assertThat(run.out()).contains("mean field");
    assertThat(Sere.rows(folder.resolve("out/points.csv"))).hasSize((int) scenario.points());
  }

  @Test
  void theListHasThemAll() {
    assertThat(Sere.ok("examples").out()).contains(names().toList());
    assertThat(Sere.refusal("examples", "prarie")).contains("'prairie'?");
  }

  @Test
  void anEditedCopyIsNeverReplaced() throws IOException {
    Sere.ok("examples", "fragments", "--out", folder);
    Sere.ok("examples", "fragments", "--out", folder);
    Files.writeString(folder.resolve("fragments.asc"), "mine");
    assertThat(Sere.refusal("examples", "fragments", "--out", folder)).contains("fragments.asc");
    assertThat(folder.resolve("fragments.asc")).hasContent("mine");
  }
}
