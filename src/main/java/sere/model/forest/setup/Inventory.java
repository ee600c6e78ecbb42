package sere.model.forest.setup;

import java.util.List;

/** Each species' trees on so many square metres. Counts may be fractional. */
public record Inventory(List<SizeList> species, double area) {
  /** The trees of a species that it puts on a patch. */
  public double treesOn(double patchArea, int speciesIndex) {
    return species.get(speciesIndex).total() * (patchArea / area);
  }
}
