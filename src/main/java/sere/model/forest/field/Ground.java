package sere.model.forest.field;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import sere.model.forest.setup.Forest;
import sere.model.forest.setup.Rates;

/** One type of patch under one set of parameters: the terms of the mean field's step. */
final class Ground {
  final Forest forest;
  final int type;
  final Grain grain;
  final Canopy canopy;

  // By species and layer, for one step.
  final double[][] survival;
  final double[][] growth;

  // By species, on a square metre in one step.
  final double[] fecundity;
  final double[] outside;

  Ground(Forest forest, int type, Grain grain) {
    this.forest = forest;
    this.type = type;
    this.grain = grain;
    canopy = new Canopy(forest);
    double step = forest.setting().step();
    List<Rates> rates = forest.ratesOn(type);
    survival = table(rates, Rates::mortality, rate -> StrictMath.exp(-rate * step));
    growth = table(rates, Rates::growth, rate -> rate * step);
    fecundity = rates.stream().mapToDouble(one -> one.fecundity() * step).toArray();
    outside = rates.stream().mapToDouble(one -> one.recruits() * step).toArray();
  }

  /** Adds to each species' rain the emigrants from a share of all sites that has this cover. */
  void shed(double[] cover, double share, double[] rain) {
    for (int s = 0; s < rain.length; s++) {
      rain[s] += share * forest.emigration() * fecundity[s] * cover[s];
    }
  }

  private static double[][] table(
      List<Rates> rates, Function<Rates, List<Double>> byLayer, ToDoubleFunction<Double> perStep) {
    return rates.stream()
        .map(one -> byLayer.apply(one).stream().mapToDouble(perStep).toArray())
        .toArray(double[][]::new);
  }
}
