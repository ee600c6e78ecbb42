package sere.model.forest.field;



/** The patches of one type that were last disturbed at one time. */
final class AgeClass {
  MeanStand stand;

  /** Their share of all sites. */
  double share;

  /** In steps. */
  long age;

  /** How far restored patches are through their own cycle of periodic disturbance. */
  double phase;

  AgeClass(MeanStand stand, double share) {
    this.stand = stand;
    this.share = share;
  }
}
