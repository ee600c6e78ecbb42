package sere.model.forest.field;

import java.util.List;
import sere.model.forest.survey.Breakdown;

/** Patches of one type, and a way to follow them through disturbance with a few stands. */
interface Lot {
  List<AgeClass> classes();

  /** Strikes this share of them, between a step's growth and its new layers. */
  void disturb(Ground ground, double share);

  default void addAges(Ground ground, Breakdown breakdown) {
    classes().forEach(patches -> breakdown.addAge(patches.stand, patches.share, patches.age));
  }
}
