package sere.model.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sere.Scenarios;
import sere.Statistics;
import sere.engine.Dynamics;
import sere.io.InputException;
import sere.model.Community;
import sere.scenario.Scenario;

class InventoryTest {
  @TempDir Path folder;

  private Scenario scenario(String table, String inventory, String... settings) throws IOException {
    Files.writeString(folder.resolve("trees.txt"), table);
    String yaml = Forests.QUICK.replace("initial_seedlings: 200", "") + "inventory: " + inventory;
    return Scenarios.read(Files.writeString(folder.resolve("plot.yaml"), yaml), settings);
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
        Arguments.of("species,diameter\na,20\nb,10\na,20\n", "trees.txt"),
        Arguments.of(
            "\uFEFFSpecies;Diameter;Count\r\n1;20,0;2\r\nb;10;1\r\na;50;0\r\n", "trees.txt"),
        Arguments.of(
            "20\t1.5\t1\n10\t1\t2\n20\t0.5\t1",
            "{file: trees.txt, columns: {diameter: 1, count: 2, species: 3}}"),
        Arguments.of(
            "\"id\",\"sp\",\"dbh\",\"h\"\n1,\"a\",20,NA\n2,\"a\",20,NA\n3,\"b\",10,7\n",
            "{file: trees.txt, columns: {species: sp, diameter: dbh}}"),
        Arguments.of(
            "species diameter count\na 20 0.5\nb 10 0.25\n", "{file: trees.txt, area: 2500}"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void readsInventoriesAsPeopleKeepThem(String table, String inventory) throws IOException {
    Community<?> community = scenario(table, inventory).point(1).community();
    double[] expected = {2 * Math.PI * 0.01, Math.PI * 0.0025, 2, 1};
    for (Dynamics<?> start :
        List.of(
            community.simulation(Forests.streams(1)), community.meanField(Forests.streams(1)))) {
      assertThat(Arrays.copyOfRange(start.observe(), 2, 6))
          .containsExactly(expected, within(1e-12));
    }
  }

  @Test
  void fractionalTreesAreRoundedWithNoBias() throws IOException {
    Community<?> community =
        scenario(
                "species,diameter,count\na,30,0.3\na,20,2.5\na,10,0.1\nb,20,0.05\n",
                "trees.txt",
                "habitat.patch_area=5000")
            .point(1)
            .community();
    List<double[]> starts =
        IntStream.rangeClosed(1, 4000)
            .mapToObj(replicate -> community.simulation(Forests.streams(replicate)).profile())
            .toList();
    double[] expected = community.meanField(Forests.streams(1)).profile();
    assertThat(expected).startsWith(new double[] {0, 0.1, 2.5, 0.3, 0}, within(1e-12));
    for (int row = 0; row < community.profiles().get(0).rows().size(); row++) {
      int at = row;
      double[] stems = starts.stream().mapToDouble(start -> start[at]).toArray();
      Statistics.assertMean("row " + row, stems, expected[row]);
    }
  }

  @Test
  void aTreeOnTheCensusLimitIsCounted() throws IOException {
    Community<?> community =
        scenario("species,diameter\na,4.9\na,5\nb,4\n", "trees.txt", "parameters.census_diameter=5")
            .point(1)
            .community();
    double[] start = community.simulation(Forests.streams(1)).observe();
    assertThat(Arrays.copyOfRange(start, 4, 6)).containsExactly(new double[] {1, 0}, within(1e-12));
    assertThat(Forests.value(community, start, "richness", "all")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "oak,20,1 | trees.txt:3: species cannot be 'oak'",
        "3,20,1 | trees.txt:3: species must be a species' name, or its number from 1 to 2",
        ",20,1 | trees.txt:3: species is missing",
        "a,-20,1 | trees.txt:3: diameter must be a number from 0 to 10,000 (cm), not '-20'",
        "a,,1 | trees.txt:3: diameter is missing",
        "a,NA,1 | trees.txt:3: diameter is missing",
        "a,20,-1 | trees.txt:3: count must be a number from 0"
      })
  void refusesARowAndNamesIt(String row, String message) {
    assertThatThrownBy(() -> scenario("species,diameter,count\na,10,1\n" + row, "trees.txt"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anUnknownNumericCodeIsNotTakenForAPosition() {
    assertThatThrownBy(
            () ->
                scenario(
                    "species,diameter\n316,10\n2,10\n",
                    "trees.txt",
                    "species=[{name: 12}, {name: 316}]"))
        .hasMessageContaining("trees.txt:3: species cannot be '2'");
  }

  @Test
  void refusesAnInventoryWithNoRows() {
    assertThatThrownBy(() -> scenario("species,diameter\n", "trees.txt"))
        .hasMessageContaining("lists no trees");
  }
}
