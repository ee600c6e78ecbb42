package sere.model.ode;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import sere.engine.Cancellation;

/**
 * The linearly implicit Euler method with extrapolation, which Hipparchus lacks. Its step is set by
 * accuracy alone, however fast the fastest rate, and its order holds with a rough Jacobian.
 */
final class StiffSolver {
  private static final int ORDER = 6;
  private static final int MOST_STEPS = 200_000;

  /**
   * Extrapolation magnifies rounding, and so do fast rates, until no step meets the tolerance. It
   * is therefore eased tenfold after every so many steps, up to a limit.
   */
  private static final int STEPS_BEFORE_EASING = 2_000;

  private static final double MOST_EASING = 1e4;

  private final Equations equations;
  private final Tolerance tolerance;
  private double step = 1e-6;
  private double easing = 10;

  StiffSolver(Equations equations, Tolerance tolerance) {
    this.equations = equations;
    this.tolerance = tolerance;
  }

  double[] advance(double[] start, double duration) {
    double[] state = start;
    double left = duration;
    for (int steps = 0; left > 0; steps++) {
      Cancellation.check();
      if (steps > MOST_STEPS || step < 1e-100) {
        throw new ArithmeticException("the mean-field equations cannot be solved at these rates");
      }
      if (steps % STEPS_BEFORE_EASING == STEPS_BEFORE_EASING - 1) {
        easing = Math.min(MOST_EASING, 10 * easing);
      }
      double size = Math.min(step, left);
      double[][] estimates = extrapolate(state, size);
      double error = error(estimates[0], estimates[1]) / easing;
      double factor = Double.isNaN(error) ? 0 : 0.8 * StrictMath.pow(error, -1.0 / ORDER);
      if (error <= 1) {
        state = estimates[0];
        left -= size;
      }
      if (size == step || factor < 0.8) {
        step = size * Math.max(0.1, Math.min(4, factor));
      }
    }
    return state;
  }

  /** Aitken and Neville's tableau over 1, 2, ... substeps. The best estimate ends up first. */
  private double[][] extrapolate(double[] state, double size) {
    double[][] jacobian = jacobian(state);
    double[][] tableau = new double[ORDER][];
    for (int row = 0; row < ORDER; row++) {
      tableau[row] = euler(state, jacobian, size, row + 1);
      for (int k = row - 1; k >= 0; k--) {
        double weight = (k + 1.0) / (row - k);
        for (int i = 0; i < state.length; i++) {
          tableau[k][i] = tableau[k + 1][i] + weight * (tableau[k + 1][i] - tableau[k][i]);
        }
      }
    }
    return tableau;
  }

  private double[] euler(double[] start, double[][] jacobian, double size, int substeps) {
    double h = size / substeps;
    double[][] matrix = new double[start.length][start.length];
    for (int i = 0; i < start.length; i++) {
      for (int j = 0; j < start.length; j++) {
        matrix[i][j] = (i == j ? 1 : 0) - h * jacobian[i][j];
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0).getSolver();
    double[] state = start.clone();
    for (int substep = 0; substep < substeps; substep++) {
      double[] slopes = solver.solve(new ArrayRealVector(equations.slopes(state))).toArray();
      for (int i = 0; i < state.length; i++) {
        state[i] += h * slopes[i];
      }
    }
    return state;
  }

  /** By central differences, which are exact for the quadratic terms of these models. */
  private double[][] jacobian(double[] state) {
    double[][] jacobian = new double[state.length][state.length];
    for (int j = 0; j < state.length; j++) {
      double nudge = 1e-5 * Math.max(1, 1e-3 * Math.abs(state[j]));
      double[] nudged = state.clone();
      nudged[j] = state[j] + nudge;
      double[] above = equations.slopes(nudged);
      nudged[j] = state[j] - nudge;
      double[] below = equations.slopes(nudged);
      for (int i = 0; i < state.length; i++) {
        jacobian[i][j] = (above[i] - below[i]) / (2 * nudge);
      }
    }
    return jacobian;
  }

  /** The largest difference between two estimates, in units of the tolerance. */
  private double error(double[] best, double[] other) {
    double error = 0;
    for (int i = 0; i < best.length; i++) {
      error = Math.max(error, Math.abs(best[i] - other[i]) / tolerance.at(i, best[i]));
    }
    return error;
  }
}
