package sere.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sere.Scenarios;
import sere.engine.Event;

class SettingsTest {
  private static String value(Scenario scenario, String key) {
    return scenario.find(key).map(Setting::inline).orElse("absent");
  }

  @Test
  void aNameMayHoldDots() {
    Scenario scenario =
        Scenarios.of(
            Meadow.YAML.replace("oak", "Q. alba").replace("weed", "Q"),
            "species.Q. alba.mortality=0.3");
    assertThat(value(scenario, "species.Q. alba.mortality")).isEqualTo("0.3");
    assertThat(value(scenario, "species.Q.mortality")).isEqualTo("0.1");
  }

  @Test
  void aKeyReplacesItsAlternatives() {
    Scenario scenario =
        Scenarios.of(
            Meadow.YAML, "species.oak.initial_count=3", "habitat.width=5", "habitat.height=6");
    assertThat(value(scenario, "species.oak.initial")).isEqualTo("absent");
    assertThat(scenario.point(1).community().plan().habitat().sites()).isEqualTo(30);
  }

  @Test
  void generatedSpeciesCanBeSetAsAWholeOrOneByOne() {
    String yaml =
        Meadow.YAML.replaceAll(
            "(?s)species:.*", "species: {geometric: {count: 3, dominance: 0.2, mortality: 0.1}}");
    Scenario scenario = Scenarios.of(yaml, "species.geometric.count=5", "species.s4.mortality=0.2");
    assertThat(scenario.point(1).community().populations()).hasSize(5);
    assertThat(value(scenario, "species.s4.mortality")).isEqualTo("0.2");
  }

  @Test
  void itemsOfListsGoByNumber() {
    Scenario scenario =
        Scenarios.of(
            Meadow.YAML + "events: [{at: 1, disturb: 0.1}, {at: 2, disturb: 0.1}]",
            "events.2.at=7",
            "events[1].at=3");
    assertThat(scenario.point(1).community().plan().events())
        .extracting(Event::at)
        .containsExactly(3.0, 7.0);
  }

  @Test
  void anAxisCanBeAddedToASweepOrChanged() {
    Scenario scenario =
        Scenarios.of(
            Meadow.YAML + "sweep: {time.end: {from: 1, to: 5, steps: 2}}",
            "sweep.time.end.steps=5",
            "sweep.species.oak.mortality=[1, 2]");
    assertThat(scenario.sweptKeys()).containsExactly("time.end", "species.oak.mortality");
    assertThat(scenario.points()).isEqualTo(10);
  }

  @Test
  void whatWouldHaveNoEffectGetsAWarning() {
    assertThat(Scenarios.of(Meadow.YAML, "defaults.mortality=0.5").warnings())
        .singleElement()
        .asString()
        .contains("every species has its own");
    Scenario fixed = Scenarios.of(Meadow.YAML + "sweep: {time.end: [5, 6]}", "time.end=7");
    assertThat(fixed.points()).isEqualTo(1);
    assertThat(fixed.warnings()).singleElement().asString().contains("not swept");
  }

  @Test
  void aSeedHasSixtyFourBits() {
    assertThat(Scenarios.of(Meadow.YAML, "seed=18446744073709551615").seed()).isEqualTo(-1);
    assertThat(Scenarios.of(Meadow.YAML, "seed=-9223372036854775808").seed())
        .isEqualTo(Long.MIN_VALUE);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.01", "7, 1", "1000, 1", "1001, 10", "1e5, 100"})
  void recordsHaveARoundIntervalByDefault(String end, double every) {
    Scenario scenario = Scenarios.of(Meadow.YAML, "time={end: " + end + "}");
    assertThat(scenario.point(1).community().plan().timeline().records()[1]).isEqualTo(every);
  }
}
