package sere.model.forest.survey;

/** A patch, as a survey sees it. */
public interface Plot {
  /** Is shown the cohorts. One that was merged from several has a variance of diameter. */
  @FunctionalInterface
  interface Visitor {
    void cohort(int species, double perSquareMetre, double diameter, double variance);
  }

  int type();

  /** The share of the ground under each species' crowns in the top layer. Do not change it. */
  double[] cover();

  /** The diameter of the last tree in the top layer, or 0 while the canopy is open. */
  double closureDiameter();

  void visit(Visitor visitor);
}
