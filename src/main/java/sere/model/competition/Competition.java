package sere.model.competition;

import java.util.List;
import java.util.Optional;

/** The species, best competitor first, and the matrix that may replace their strict hierarchy. */
public record Competition(List<Species> species, Optional<double[][]> matrix) {
  /** The chance that a propagule of one species takes a site that the other holds. */
  public double displacement(int invader, int holder) {
    if (invader == holder) {
      return 0;
    }
    return matrix.isPresent() ? matrix.get()[invader][holder] : invader < holder ? 1 : 0;
  }
}
