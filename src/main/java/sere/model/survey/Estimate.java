package sere.model.survey;

import java.util.function.DoubleUnaryOperator;

/** A maximum-likelihood estimate, which is NaN if the data have none, and its interval. */
public record Estimate(double value, double low, double high) {
  Estimate map(DoubleUnaryOperator increasing) {
    return new Estimate(
        increasing.applyAsDouble(value),
        increasing.applyAsDouble(low),
        increasing.applyAsDouble(high));
  }

  Estimate at(double best) {
    return new Estimate(best, low, high);
  }
}
