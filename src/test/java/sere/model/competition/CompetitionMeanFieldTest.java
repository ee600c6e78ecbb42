package sere.model.competition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sere.model.Checks.assertMeanField;
import static sere.model.Checks.meanField;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sere.Scenarios;
import sere.model.Checks;
import sere.scenario.Scenario;

class CompetitionMeanFieldTest {
  static final String TWO =
      """
      model: competition-colonization
      seed: 1
      time: {end: 100, every: 5}
      habitat: {sites: 1000000}
      defaults: {mortality: 0.1, initial: 0.01}
      species: [{name: s1, colonization: 0.2}, {name: s2, colonization: 0.8}]
      """;

  @Test
  void twoSpecies() {
    assertMeanField(
        Scenarios.of(TWO),
        """
        time  s1               s2
        5     0.01627604043    0.2298779464
        10    0.02627969968    0.7761039143
        25    0.09955865781    0.7650814935
        50    0.3758947979     0.439429619
        100   0.4988901706     0.2526648018
        """);
  }

  @Test
  void keepsTheDeepTroughsOfAStiffCommunity() {
    Scenario scenario =
        Scenarios.of(
            TWO,
            "time={end: 200, every: 1}",
            "defaults.initial=0.05",
            "species=[{name: s1, colonization: 0.333}, {name: s2, colonization: 3.7},"
                + " {name: s3, colonization: 41.15}, {name: s4, colonization: 457.2}]");
    assertMeanField(
        scenario,
        """
        time  s1               s2               s3               s4
        1     0.06195739889    0.5724808653     0.3601507811     1.115556477e-11
        5     0.1384688141     0.8307244994     4.017007662e-05  0.02228791613
        10    0.3090191014     0.6535651926     1.656009869e-08  0.03152786672
        25    0.6738451252     0.2469208117     0.0002836247615  0.07617727819
        50    0.699620436      0.2104235631     0.06293870066    0.01892191029
        100   0.699699699      0.2103003014     0.0629985144     0.01890109156
        200   0.6996996997     0.2103003003     0.06299851492    0.01890109138
        """);
  }

  @Test
  void fortySpecies() {
    Scenario scenario =
        Scenarios.of(
            TWO,
            "time={end: 1000, every: 100}",
            "defaults.initial=0.005",
            "species={geometric: {count: 40, dominance: 0.04}}");
    assertMeanField(
        scenario,
        """
        time  s1               s2               s20              s39              s40
        100   0.007124176012   0.01457415237    0.02838935968    0.02771336252    0.02222791331
        1000  0.03608392118    0.05227646867    0.03165654393    0.002882866155   0.006684474529
        """);
  }

  @Test
  void extinctionDebt() {
    Scenario scenario =
        Scenarios.of(
            TWO,
            "time={end: 1000, every: 10}",
            "defaults={mortality: 0.04}",
            "species={geometric: {count: 10, dominance: 0.2}}",
            "events=[{at: 50, destroy: 0.25}]");
    assertMeanField(
        scenario,
        """
        time  s1               s2               s3               s10
        40    0.2              0.16             0.128            0.0268435456
        50    0.15             0.12             0.096            0.0201326592
        200   0.05319213713    0.1108985755     0.1472668678     0.02118626378
        1000  0.003749620094   0.2307431912     0.04435336086    0.02602669375
        """);
  }

  @Test
  void ratesBillionsApartStillReachTheEquilibrium() {
    Scenario scenario =
        Scenarios.of(TWO, "species.s2.colonization=1e9", "time={end: 400, every: 100}");
    assertThat(meanField(scenario, 400, "s2")).isCloseTo(0.5 - 0.2 / 1e9, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"species.s1.immigration=0.01", "parameters.displacement=[[0, 0.6], [0.1, 0]]"})
  void individualsFollowItThroughEveryEvent(String setting) {
    Checks.assertFollowsMeanField(
        Scenarios.of(
            TWO,
            setting,
            "time={end: 12, every: 2}",
            "habitat={sites: 100000, destroyed: 0.1}",
            "defaults.initial=0.2",
            "events=[{at: 2, destroy: 0.3}, {at: 4, add: {species: s1, propagules: 0.5}},"
                + " {at: 6, restore: 0.2}, {at: 8, disturb: 0.4},"
                + " {at: 9, set: {species.s2.mortality: 0.5}}]"));
  }
}
