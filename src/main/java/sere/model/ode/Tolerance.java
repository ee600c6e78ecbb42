package sere.model.ode;

/** The error allowed to each variable in one step: so much, plus this share of its size. */
public record Tolerance(double[] absolute, double[] relative) {
  double at(int variable, double size) {
    return absolute[variable] + relative[variable] * Math.abs(size);
  }
}
