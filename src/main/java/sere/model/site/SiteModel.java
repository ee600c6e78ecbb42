package sere.model.site;

import java.util.List;
import sere.engine.site.Propagule;
import sere.engine.site.SiteRules;

/** What a continuous-time model tells the engines. Propagule kinds are numbered as its species. */
public interface SiteModel<P> {
  SiteRules rules(P parameters);

  /**
   * Changes that a site makes at once, as under an experiment. No rule leads to a state that they
   * leave.
   */
  default List<Propagule.Landing> instantChanges(P parameters) {
    return List.of();
  }

  /** For each population, the states that count toward it. */
  List<int[]> populations();

  /** A record, from the share of all sites in each state. */
  double[] observe(double[] shares);
}
