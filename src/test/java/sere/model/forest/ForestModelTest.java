package sere.model.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sere.Scenarios;
import sere.engine.Dynamics;
import sere.io.InputException;
import sere.model.Community;
import sere.model.forest.setup.Forest;

class ForestModelTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time.every=2.5 | time.every must be a whole number of steps of 1 years, such as 3",
        "time={end: 30, step: 5} | time.every is missing; it should be a whole number of steps",
        "time.end=30.5 | time.end must be a whole number of steps",
        "events=[{at: 0.5, disturb: 0.1}] | at must be a whole number of steps",
        "output.maps=[0.5] | must be a whole number of steps",
        "time.step=0 | time.step must be a number from 0.001",
        "engine=counts | every patch of a forest holds its own trees",
        "habitat.sites=1e9 | patches of forest need",
        "defaults.fecundity=1e9 | would add over 1e11 trees",
        "species.a.growth_3=1 | growth_3 is missing",
        "defaults.annual_mortality_1=0.1 | and mortality_1 are both given",
        "species.a.annual_mortality_1=2 | must be a number from 0 to 1",
        "species.a.home=dry | list them under habitat.types",
        "habitat.types=[dry, wet]; species.a.home=wett | did you mean 'wet'?",
        "habitat.types=[dry, wet]; species.a.growth_1={dry: 1} | growth_1.wet is missing",
        "parameters.advantage=2 | must be a number from 0 to below 2",
        "parameters.disturbance_survival=[0, 0.5, 1] | needs a chance for each of the 2 layers",
        "parameters={disturbance: 3, disturbance_regime: periodic} | shorter than time.step",
        "parameters.diameter_classes=[20, 10] | from the smallest up",
        "parameters.emigraton=0.1 | did you mean 'emigration'?",
        "events=[{at: 5, set: {species.a.growth_cv: 0.2}}] | cannot change growth_cv",
        "habitat.sites=5; dispersal.kernel=moore | does not make a square"
      })
  void refusesAndSaysWhy(String settings, String message) {
    assertThatThrownBy(() -> Scenarios.of(Forests.QUICK, settings.split("; ")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAMeanFieldThatCannotFit() {
    String types = IntStream.range(0, 100).mapToObj(i -> "t" + i).toList().toString();
    String species = Collections.nCopies(500, "{growth_cv: 0.5}").toString();
    assertThatThrownBy(
            () ->
                Scenarios.of(
                    Forests.QUICK,
                    "habitat={sites: 100, patch_area: 10, types: %s}".formatted(types),
                    "species=" + species,
                    "parameters={disturbance: 0.1, disturbance_survival: 0.5}"))
        .hasMessageContaining("180,000,000 combinations of species, growth factor");
  }

  @Test
  void anAnnualChanceOfDyingHoldsWhateverTheStep() {
    Community<Forest> community =
        Forests.of(
            Forests.QUICK,
            "time={end: 10, every: 5, step: 5}",
            "species=[{name: a, annual_mortality_1: 0.1, fecundity: 0, initial_seedlings: 10}]");
    assertThat(Forests.last(community, "stems", "a"))
        .isCloseTo(10 * Math.pow(0.9, 10), within(1e-12));
  }

  @Test
  void withOneLayerNoTreeIsShadedButCoverIsStillClipped() {
    Community<Forest> community =
        Forests.of(
            """
            model: ppa
            time: {end: 10}
            habitat: {sites: 1}
            species:
            - {name: a, growth_1: 2, mortality_1: 0, crown_coefficient: 1, crown_exponent: 2,
               initial_seedlings: 100}
            """);
    for (Dynamics<Forest> end : List.of(Forests.solve(community), Forests.run(community, 1))) {
      assertThat(end.observe()).startsWith(new double[] {1, Math.PI, 100}, within(1e-9));
    }
  }
}
