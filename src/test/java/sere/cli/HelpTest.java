package sere.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sere.Sere;

class HelpTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "meanfield",
        "theory",
        "validate",
        "extinction",
        "estimate",
        "console",
        "examples",
        "merge",
        "completion"
      })
  void eachCommandIsListedIsCompletedAndShowsAnExample(String command) {
    assertThat(Sere.ok("--help").out()).containsPattern("\n  " + command + " +\\w");
    assertThat(Sere.ok(command, "--help").out()).containsPattern("(?s)Examples?:.*sere " + command);
    assertThat(Sere.ok("completion").out()).contains("_picocli_sere_" + command);
  }

  @Test
  void theVersionIsTheBuildsOwn() {
    assertThat(Sere.ok("--version").out()).matches("sere \\d+\\.\\d+\\.\\d+\\s*");
    assertThat(Sere.refusal()).contains("Usage");
  }
}
