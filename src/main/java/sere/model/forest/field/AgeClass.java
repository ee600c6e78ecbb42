package sere.model.forest.field;

/** The patches of one type that have had the same disturbances. */
final class AgeClass {
  final MeanStand stand;

  /** Their share of all sites. */
  double share;

  /** Steps since the last one. */
  long age;

  AgeClass(MeanStand stand, double share) {
    this.stand = stand;
    this.share = share;
  }
}
