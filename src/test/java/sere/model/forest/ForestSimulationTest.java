package sere.model.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sere.Scenarios;
import sere.Statistics;
import sere.engine.Dynamics;
import sere.engine.Simulation;
import sere.model.Community;
import sere.model.Theory;
import sere.model.forest.setup.Forest;

/** On large patches the bias from chance is far below the standard error of these ensembles. */
class ForestSimulationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "species.b.growth_1=3.1; species.b.mortality_1=0.2",
        "species.b.growth_2=2.9; species.b.mortality_2=0.9",
        "species.b.height_coefficient=1.6; defaults.height_exponent=0.8; species.b.growth_1=1.3",
        "defaults.growth_3=0.3; defaults.annual_mortality_3=0.3; defaults.fecundity=0.2",
        "habitat={sites: 3, patch_area: 1e6, types: [dry, wet, wet]}; species.a.home=dry;"
            + " species.b.home=wet; parameters.advantage=0.2; parameters.emigration=0.3",
        "habitat={width: 3, height: 3, patch_area: 1e5}; parameters.emigration=0.8;"
            + " dispersal={kernel: exponential, distance: 2, global_fraction: 0.4}",
        "habitat.sites=4; parameters.emigration=0.5; events=[{at: 5, destroy: 0.5},"
            + " {at: 10, disturb: 0.6}, {at: 12, restore: 0.25}, {at: 15, add: {species: b,"
            + " propagules: 50000}}, {at: 20, set: {species.a.crown_coefficient: 0.8}}]",
        "habitat={sites: 20, patch_area: 1e5}; parameters.disturbance=0.1; defaults.recruits=30",
        "habitat={sites: 10, patch_area: 1e5}; parameters.disturbance=0.12; defaults.recruits=30;"
            + " parameters.disturbance_regime=periodic; parameters.disturbance_survival=[0.1, 0.7];"
            + " time.end=10",
        "habitat.patch_area=5e4; species.b.growth_cv=0.5"
      })
  void largePatchesFollowTheMeanField(String settings) {
    Forests.assertFollowsMeanField(Scenarios.of(Forests.QUICK, settings.split("; ")));
  }

  @Test
  void identicalSpeciesDoEquallyWellWhateverTheirOrder() {
    Community<Forest> community =
        Forests.of(
            Forests.QUICK,
            "habitat.patch_area=500",
            "species=[{name: a}, {name: b}, {name: c}]",
            "defaults.initial_seedlings=2000");
    List<double[]> ends =
        IntStream.rangeClosed(1, 2000).mapToObj(r -> Forests.run(community, r).observe()).toList();
    for (int first : new int[] {0, 1, 3, 4, 6, 7}) {
      double[] leads = ends.stream().mapToDouble(end -> end[first] - end[first + 1]).toArray();
      Statistics.assertMean("lead of " + community.series().get(first), leads, 0);
    }
  }

  @Test
  void aLongRunSettlesAtTheExactEquilibrium() {
    Community<Forest> community =
        Forests.of(
            Forests.QUICK,
            "time={end: 2100, every: 2100, step: 0.25}",
            "habitat={sites: 2, patch_area: 2e5, types: [dry, wet]}",
            "species=[{name: a, home: dry}, {name: b, home: wet}]",
            "parameters={emigration: 0.5, advantage: 0.1}");
    Simulation<Forest> simulation = community.simulation(Forests.streams(1));
    Dynamics<Forest> field = community.meanField(Forests.streams(1));
    field.advanceTo(300);
    Theory theory = community.theory();
    // Records 60 years apart, which is several lifetimes, are as good as independent.
    List<double[]> records = new ArrayList<>();
    for (int time = 180; time <= 2100; time += 60) {
      simulation.advanceTo(time);
      records.add(simulation.observe());
    }
    for (String variable : List.of("dominant_share", "closure_diameter")) {
      DescriptiveStatistics found = new DescriptiveStatistics();
      records.forEach(record -> found.addValue(Forests.value(community, record, variable, "all")));
      double exact = Forests.theory(theory, variable, "all");
      double stepped = Forests.value(community, field.observe(), variable, "all");
      // The theory has no steps. Theirs are a quarter of a year, in lives of five to twelve.
      assertThat(stepped).isCloseTo(exact, withinPercentage(3));
      double error = found.getStandardDeviation() / Math.sqrt(records.size());
      Statistics.assertClose(variable, found.getMean(), stepped, error);
    }
  }

  @Test
  void aSeedAlwaysGivesTheSameTrees() {
    Community<Forest> community = Forests.of(Forests.QUICK, "habitat={sites: 4, patch_area: 500}");
    Simulation<Forest> inOneGo = community.simulation(Forests.streams(1));
    inOneGo.advanceTo(30);
    assertThat(Forests.run(community, 1).observe())
        .isEqualTo(inOneGo.observe())
        .isNotEqualTo(Forests.run(community, 2).observe());
  }

  @Test
  void cohortStepsAndExtinctionsAreCounted() {
    Community<Forest> community =
        Forests.of(
            Forests.QUICK + "events: [{at: 0.6, set: {species.b.mortality_1: 1e6}}]",
            "time={end: 2, every: 1, step: 0.2}",
            "defaults.fecundity=0");
    Simulation<Forest> simulation = Forests.run(community, 1);
    assertThat(simulation.extinctionTimes()).containsExactly(Double.NaN, 0.8);
    assertThat(simulation.stateChanges()).isEqualTo(10 + 4);
    assertThat(Forests.value(community, simulation.observe(), "richness", "all")).isOne();
  }

  @Test
  void aCohortTooLargeForAnIntIsKeptWhole() {
    Community<Forest> community =
        Forests.of(Forests.QUICK, "habitat.patch_area=1e9", "defaults.initial_seedlings=50000");
    double[] start = community.simulation(Forests.streams(1)).observe();
    assertThat(Forests.value(community, start, "stems", "a")).isCloseTo(50_000, within(1e-6));
  }
}
