package sere.model.survey;

import java.util.function.DoubleBinaryOperator;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/**
 * One species' fit to the propagule-rain model, in which every plot gains and loses it by itself.
 * The yearly chances are those of p(t + 1) = p + c(1 - p) - mp, and the rates those of p' = c(1 -
 * p) - mp.
 */
public record PropaguleRain(
    Estimate colonizationChance,
    Estimate mortalityChance,
    Estimate colonizationRate,
    Estimate mortalityRate) {
  /** Less memory than this is none, given how closely a maximum can be found. */
  private static final double NO_MEMORY = 1e-6;

  /** With profile-likelihood intervals at a level such as 0.95. */
  public static PropaguleRain fit(History history, double level) {
    double drop = new ChiSquaredDistribution(1).inverseCumulativeProbability(level) / 2;
    boolean alternates = history.couldAlternate();
    DoubleBinaryOperator yearly =
        (c, m) ->
            c + m <= 1 || alternates
                ? history.logLikelihood(share(c, m), 1 - c - m)
                : -1e15 * (c + m);
    // A rate is searched for as x / (1 - x), which reaches infinity at 1.
    DoubleBinaryOperator continuous =
        (x, y) -> {
          double c = odds(Math.min(x, 1 - 1e-9));
          double m = odds(Math.min(y, 1 - 1e-9));
          return history.logLikelihood(share(c, m), Math.exp(-c - m));
        };
    Estimate gain = first(yearly, drop);
    Estimate loss = first(swapped(yearly), drop);
    // No plot that started empty says nothing of colonization, and likewise for mortality.
    double c = history.startingFrom(false) > 0 ? gain.value() : Double.NaN;
    double m = history.startingFrom(true) > 0 ? loss.value() : Double.NaN;
    double total = c + m < 1 - NO_MEMORY ? -Math.log1p(-c - m) : Double.NaN;
    return new PropaguleRain(
        gain.at(c),
        loss.at(m),
        first(continuous, drop).map(PropaguleRain::odds).at(c == 0 ? 0 : total * share(c, m)),
        first(swapped(continuous), drop)
            .map(PropaguleRain::odds)
            .at(m == 0 ? 0 : total * share(m, c)));
  }

  private static Estimate first(DoubleBinaryOperator logLikelihood, double drop) {
    return new ProfileLikelihood(logLikelihood).estimate(drop);
  }

  private static DoubleBinaryOperator swapped(DoubleBinaryOperator function) {
    return (first, second) -> function.applyAsDouble(second, first);
  }

  private static double share(double part, double rest) {
    return part == 0 ? 0 : part / (part + rest);
  }

  private static double odds(double chance) {
    return chance / (1 - chance);
  }
}
