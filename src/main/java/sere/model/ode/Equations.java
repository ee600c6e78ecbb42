package sere.model.ode;

/** An autonomous system of differential equations. */
@FunctionalInterface
public interface Equations {
  double[] slopes(double[] state);
}
