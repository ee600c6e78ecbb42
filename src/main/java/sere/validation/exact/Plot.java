package sere.validation.exact;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.special.Beta;
import sere.io.InputException;

/**
 * A small grid with a kernel, in a scenario's own words. Where propagules land is found by
 * integrating the kernel's density over each site, whereas the simulator draws flights.
 */
public record Plot(
    int width,
    int height,
    boolean torus,
    String kernel,
    double distance,
    double shape,
    double globalFraction) {
  /** What flies further than this wraps so often that it is spread evenly. */
  private static final int REACH = 40;

  /** The chance of landing, by the parent's site and then the target's. */
  double[][] landing() {
    int sites = width * height;
    double[][] landing = new double[sites][sites];
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(8, 0, 0.5);
    double scale = Math.exp(Beta.logBeta(1.5, shape - 0.5)) * shape;
    double beyond = 1;
    for (int dy = -REACH; dy <= REACH; dy++) {
      for (int dx = -REACH; dx <= REACH; dx++) {
        double chance =
            kernel.equals("moore") || kernel.equals("von-neumann")
                ? neighbour(dx, dy)
                : flight(dx, dy, rule, distance / scale);
        beyond -= chance;
        for (int parent = 0; parent < sites; parent++) {
          int x = parent % width + dx;
          int y = parent / width + dy;
          if (torus || (x >= 0 && x < width && y >= 0 && y < height)) {
            landing[parent][Math.floorMod(y, height) * width + Math.floorMod(x, width)] += chance;
          }
        }
      }
    }
    double even = torus ? Math.max(0, beyond) / sites : 0;
    for (double[] row : landing) {
      Arrays.setAll(row, i -> (1 - globalFraction) * (row[i] + even) + globalFraction / sites);
    }
    return landing;
  }

  private double neighbour(int dx, int dy) {
    int steps = Math.abs(dx) + Math.abs(dy);
    if (torus && (width == 1) != (height == 1)) {
      return steps == 1 && (width == 1 ? dx : dy) == 0 ? 0.5 : 0;
    }
    if (kernel.equals("moore")) {
      return Math.max(Math.abs(dx), Math.abs(dy)) == 1 ? 0.125 : 0;
    }
    return steps == 1 ? 0.25 : 0;
  }

  /** By quarters of the site, so that the peak at the parent falls on a corner. */
  private double flight(int dx, int dy, GaussIntegrator rule, double rootOfU) {
    double sum = 0;
    for (int i = 0; i < rule.getNumberOfPoints(); i++) {
      for (int j = 0; j < rule.getNumberOfPoints(); j++) {
        for (int quarter = 0; quarter < 4; quarter++) {
          double x = dx + (quarter < 2 ? 1 : -1) * rule.getPoint(i);
          double y = dy + (quarter % 2 == 0 ? 1 : -1) * rule.getPoint(j);
          sum += rule.getWeight(i) * rule.getWeight(j) * density(x * x + y * y, rootOfU * rootOfU);
        }
      }
    }
    return sum;
  }

  /** Per unit of area, at this squared distance. */
  private double density(double square, double u) {
    double d2 = distance * distance;
    return switch (kernel) {
      case "exponential" -> 2 / (Math.PI * d2) * Math.exp(-2 * Math.sqrt(square) / distance);
      case "gaussian" -> Math.exp(-Math.PI * square / (4 * d2)) / (4 * d2);
      case "2dt" -> shape / (Math.PI * u) * Math.pow(1 + square / u, -shape - 1);
      default -> throw new InputException("the master equation does not know the kernel " + kernel);
    };
  }
}
