package sere.engine;

import java.util.List;

/** The trees of one patch, tallest first, for a display. */
public record Stand(double area, List<Crowns> crowns) {
  /** Trees of one occupant (counted from 1) and one size, in a layer counted from the top. */
  public record Crowns(
      int occupant, int layer, double trees, double diameter, double height, double crownArea) {}
}
