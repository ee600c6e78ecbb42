package sere.model.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sere.Statistics;
import sere.model.Community;
import sere.model.forest.setup.Forest;

/**
 * On a small patch chance rules and the mean field is no guide. So the simulation is held against
 * the rules written out as plainly as can be: a list of trees, sorted at every step.
 */
class PlainPatchTest {
  private static final int REPLICATES = 3000;
  private static final int STEPS = 25;
  private static final int CLOSURE = 9;
  private static final double AREA = 60;
  private static final double[][] GROWTH = {{1, 0.5, 0.25}, {1, 0.25, 0.5}};
  private static final double[][] MORTALITY = {{0.1, 0.1, 0.2}, {0.15, 0.05, 0.3}};
  private static final double[] CROWN = {1, 1.7};
  private static final double[] SURVIVAL = {0.2, 0.9, 0.6};
  private static final String SCENARIO =
      """
      model: ppa
      time: {end: 25, every: 25, step: 1}
      habitat: {sites: 1, patch_area: 60}
      parameters: {recruit_diameter: 1, disturbance: 0.1, disturbance_survival: [0.2, 0.9, 0.6]}
      defaults: {fecundity: 0.05, recruits: 50, crown_exponent: 1.5, initial_seedlings: 1000}
      species:
      - {name: a, crown_coefficient: 1, growth_1: 1, growth_2: 0.5, growth_3: 0.25,
         mortality_1: 0.1, mortality_2: 0.1, mortality_3: 0.2}
      - {name: b, crown_coefficient: 1.7, growth_1: 1, growth_2: 0.25, growth_3: 0.5,
         mortality_1: 0.15, mortality_2: 0.05, mortality_3: 0.3}
      """;

  private record Tree(int species, double diameter, double vigour, int layer) {}

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void cohortsBehaveAsSingleTreesDo(double cv) {
    Community<Forest> community = Forests.of(SCENARIO, "defaults.growth_cv=" + cv);
    double[][] fast = new double[REPLICATES][];
    double[][] plain = new double[REPLICATES][];
    Arrays.setAll(fast, r -> Forests.run(community, r + 1).observe());
    Arrays.setAll(plain, r -> runPlainly(Math.sqrt(Math.log1p(cv * cv))));
    for (int i : new int[] {0, 1, 2, 3, 4, 5, CLOSURE}) {
      for (int power = 1; power <= 2; power++) {
        double[] ours = column(fast, i, power);
        double[] theirs = column(plain, i, power);
        Statistics.assertClose(
            community.series().get(i) + " to the power " + power,
            StatUtils.mean(ours),
            StatUtils.mean(theirs),
            Math.sqrt((StatUtils.variance(ours) + StatUtils.variance(theirs)) / REPLICATES));
      }
    }
  }

  private static double[] column(double[][] runs, int index, int power) {
    return Arrays.stream(runs).mapToDouble(run -> Math.pow(run[index], power)).toArray();
  }

  /** Cover, basal area and stems of each species, and the closure diameter, as in a record. */
  private double[] runPlainly(double spread) {
    List<Tree> trees = new ArrayList<>();
    IntStream.range(0, 12).forEach(i -> trees.add(recruit(i % 2, spread)));
    double[] cover = assignLayers(trees);
    for (int step = 0; step < STEPS; step++) {
      trees.removeIf(t -> random.nextDouble() > Math.exp(-MORTALITY[t.species][t.layer]));
      trees.replaceAll(
          t ->
              new Tree(
                  t.species,
                  t.diameter + GROWTH[t.species][t.layer] * t.vigour,
                  t.vigour,
                  t.layer));
      for (int s = 0; s < 2; s++) {
        double expected = (0.05 * cover[s] + 0.005) * AREA;
        for (double u = random.nextDouble(); u > Math.exp(-expected); u *= random.nextDouble()) {
          trees.add(recruit(s, spread));
        }
      }
      if (random.nextDouble() > Math.exp(-0.1)) {
        trees.removeIf(t -> random.nextDouble() > SURVIVAL[t.layer]);
      }
      cover = assignLayers(trees);
    }
    double[] values = Arrays.copyOf(cover, CLOSURE + 1);
    if (cover[0] + cover[1] > 1 - 1e-9) {
      values[CLOSURE] =
          trees.stream().filter(t -> t.layer == 0).mapToDouble(Tree::diameter).min().orElseThrow();
    }
    for (Tree tree : trees) {
      values[2 + tree.species] += Math.PI * Math.pow(tree.diameter / 200, 2) * 10_000 / AREA;
      values[4 + tree.species] += 10_000 / AREA;
    }
    return values;
  }

  private Tree recruit(int species, double spread) {
    return new Tree(species, 1, Math.exp(spread * random.nextGaussian() - spread * spread / 2), 2);
  }

  private double[] assignLayers(List<Tree> trees) {
    Collections.shuffle(trees, random);
    trees.sort(Comparator.comparingDouble(tree -> -tree.diameter));
    double[] cover = new double[2];
    double above = 0;
    for (int i = 0; i < trees.size(); i++) {
      Tree t = trees.get(i);
      double crown = CROWN[t.species] * t.diameter * Math.sqrt(t.diameter);
      trees.set(i, new Tree(t.species, t.diameter, t.vigour, Math.min(2, (int) (above / AREA))));
      cover[t.species] += Math.max(0, Math.min(crown, AREA - above)) / AREA;
      above += crown;
    }
    return cover;
  }
}
