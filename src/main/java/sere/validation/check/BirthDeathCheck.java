package sere.validation.check;

import java.util.List;
import sere.io.Entry;
import sere.io.Range;
import sere.validation.exact.BirthDeath;
import sere.validation.exact.Law;
import sere.validation.rule.Comparison;
import sere.validation.rule.Sample;

/**
 * A linear process against its closed-form moments, by the Z and Y statistics of the Discrete
 * Stochastic Model Test Suite. Its limits of 3 and 5 are raised in step for the number of times.
 */
record BirthDeathCheck(Scope scope, double birth, double death, double immigration, double start)
    implements Check {
  static BirthDeathCheck read(Entry check, Scope scope) {
    return new BirthDeathCheck(
        scope,
        check.get("birth").number(Range.RATE, 0),
        check.get("death").number(Range.RATE),
        check.get("immigration").number(Range.RATE, 0),
        check.get("initial_count").number(Range.RATE));
  }

  @Override
  public Tally open(Reference reference) {
    Window window = scope.in(reference);
    if (window.width() != 1 || window.grain(0) == 0) {
      throw scope.refusal("needs one series of individuals; name it with series");
    }
    BirthDeath process = new BirthDeath(birth, death, immigration, start, reference.sites());
    return new CellTally(window) {
      @Override
      void compare(int column, List<Comparison> comparisons) {
        for (int row = 0; row < window.length(); row++) {
          Sample sample = sums[column][row].sample();
          Law law = process.at(window.time(row)).per(1 / window.grain(column));
          double n = (double) sample.count();
          double square = sample.variance() * (n - 1) / n + Math.pow(sample.mean() - law.mean(), 2);
          double exact = Double.POSITIVE_INFINITY;
          double rounding = 1e-12 * law.mean();
          comparisons.add(
              Comparison.of(
                  window.subject("mean", column, row),
                  sample.mean(),
                  Math.sqrt(law.variance() / n),
                  law.mean(),
                  rounding + scope.tolerance(),
                  exact));
          comparisons.add(
              Comparison.of(
                      window.subject("variance", column, row),
                      square,
                      law.variance() * Math.sqrt(2 / n),
                      law.variance(),
                      rounding * rounding,
                      exact)
                  .demanding(Comparison.Demand.AGREE_LOOSELY));
        }
      }
    };
  }
}
