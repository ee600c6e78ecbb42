package sere.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import sere.Sere;
import sere.io.Samples;

class TheoryCommandTest {
  private static final String SWEPT =
      """
      model: competition-colonization
      time: {end: 10}
      habitat: {sites: 1000000}
      defaults: {mortality: 0.1, initial: 0.01}
      species: [{name: "=oak", colonization: 0.2}, {name: birch, colonization: 0.8}]
      sweep:
        species.birch.colonization: [0.3, 0.8]
      """;

  @Test
  void csvCoversEveryPoint() {
    String csv = Sere.ok("theory", Samples.file("swept.yaml", SWEPT), "--csv").out();
    assertThat(csv)
        .startsWith("point,quantity,series,value\n1,equilibrium,'=oak,0.5\n")
        .contains("\n1,equilibrium,birch,0\n", "\n2,equilibrium,birch,0.25\n")
        .containsPattern("\n2,mean_extinction_time,'=oak,\\d\\.\\d+e\\+83881\n");
  }

  @Test
  void readableFormSaysWhoPersistsAndFitsATerminal() {
    String text = Sere.ok("theory", Samples.file("swept.yaml", SWEPT)).out();
    assertThat(text)
        .containsSubsequence("Point 1", "birch is lost", "Point 2", "birch persists on 0.25");
    assertThat(text.lines()).allMatch(line -> line.length() <= 100);
  }

  @Test
  void aMistakeAtAnyPointComesBeforeAnyOutput() {
    Sere result =
        Sere.run("theory", Samples.file("bad.yaml", SWEPT.replace("0.8]", "-1]")), "--csv");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }
}
