package sere.model.lottery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sere.model.Checks.value;
import static sere.model.lottery.LotteryTest.FIGURE_2A;

import org.junit.jupiter.api.Test;
import sere.Scenarios;
import sere.Statistics;
import sere.model.Checks;
import sere.model.Theory;

class LotteryTheoryTest {
  @Test
  void figure2aMeetsThePapersCriterion() {
    Theory theory = Checks.theory(Scenarios.of(FIGURE_2A));
    assertThat(value(theory, "lifetime_seeds", "perennial")).isEqualTo(4);
    assertThat(value(theory, "invasion_criterion", "annual in biennial"))
        .isCloseTo(1.0625, within(1e-12));
    assertThat(value(theory, "band_low", "annual in biennial"))
        .isCloseTo(4 / 1.0625, within(1e-12));
    assertThat(value(theory, "band_high", "annual in biennial")).isCloseTo(4 * 1.04, within(1e-12));
    // An annual needs the mean logarithm of its seeds, times the habitat, to be positive.
    assertThat(value(theory, "destruction_limit", "annual"))
        .isCloseTo(1 - Math.sqrt(1.04) / 4, within(1e-10));
    assertThat(value(theory, "invasion_rate", "perennial")).isPositive();
  }

  @Test
  void figure2bLeavesOnlyThePerennial() {
    assertThat(Checks.theory(Scenarios.of(LotteryTest.FIGURE_2B)).explanation())
        .anyMatch(sentence -> sentence.startsWith("annual cannot recover"))
        .anyMatch(sentence -> sentence.startsWith("biennial cannot recover"))
        .anyMatch(sentence -> sentence.startsWith("perennial persists"));
  }

  /** In a saturated lottery, growth is 1 - d_i + d_j times a lognormal ratio of tickets. */
  @Test
  void invasionRateIsChessonAndWarnersIntegral() {
    Theory theory =
        Checks.theory(
            Scenarios.of(
                FIGURE_2A,
                "parameters.recruitment=saturated",
                "environment={correlation: 0.3, autocorrelation: 0.5}",
                "species=[{name: a, seeds: 3, seeds_sd: 3, death: 0.2, bias: 2},"
                    + " {name: b, seeds: 5, seeds_sd: 5, death: 0.1}]"));
    double sd = Math.sqrt(2 * Math.log(2) * (1 - 0.3));
    double integral = 0;
    for (double z = -8; z <= 8; z += 0.125) {
      double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      integral += 0.125 * density * Math.log(0.8 + 0.1 * 1.2 * Math.exp(sd * z));
    }
    Statistics.assertClose(
        "a", value(theory, "invasion_rate", "a"), integral, value(theory, "invasion_rate_se", "a"));
  }

  @Test
  void aSpeciesAloneGrowsIntoEmptyHabitat() {
    Theory theory =
        Checks.theory(
            Scenarios.of(
                FIGURE_2A, "habitat.destroyed=0.5", "species=[{name: a, seeds: 2, death: 0.5}]"));
    assertThat(value(theory, "invasion_rate", "a")).isCloseTo(Math.log(1.5), within(1e-10));
    assertThat(value(theory, "destruction_limit", "a")).isCloseTo(0.75, within(1e-10));
  }
}
