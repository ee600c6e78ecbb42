package sere.model.lottery.rain;

/** One of the independent ways in which seeds reach a site. */
interface Fall {
  /** Draws the first seed of this kind, which takes the lead if it beats the race's time. */
  void enter(Race race, int x, int y);
}
