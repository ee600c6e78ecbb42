package sere.engine.lattice;

import sere.engine.site.Propagule;
import sere.engine.site.SiteRules;

/**
 * What a slot becomes when something happens to it. Each kind of happening is a row of one array,
 * indexed by the slot's present code.
 */
final class Outcomes {
  /** The row that changes nothing. */
  static final int NOTHING = 0;

  /** Set on an outcome that needs more than a look-up: it has a chance, or lies across the seam. */
  static final int INDIRECT = 0x8000;

  final char[] next;
  final double[] chance;
  private final int codes;
  private final int states;

  Outcomes(SiteRules rules, Layout layout) {
    codes = layout.codes();
    states = rules.states();
    next = new char[(1 + states + rules.propagules().size()) * codes];
    chance = new double[next.length];
    for (int i = 0; i < next.length; i++) {
      next[i] = (char) (i % codes);
    }
    for (int to = 0; to < states; to++) {
      for (int from = 0; from < states; from++) {
        next[becoming(to) + from] = (char) to;
      }
    }
    for (int kind = 0; kind < rules.propagules().size(); kind++) {
      int row = landing(kind);
      next[row + layout.seam] = (char) (layout.seam | INDIRECT);
      for (Propagule.Landing landing : rules.propagules().get(kind).landings()) {
        next[row + landing.from()] = (char) (landing.to() | (landing.chance() < 1 ? INDIRECT : 0));
        chance[row + landing.from()] = landing.chance();
      }
    }
  }

  /** The row of a spontaneous change into this state. */
  int becoming(int state) {
    return (1 + state) * codes;
  }

  /** The row of a propagule of this kind. */
  int landing(int kind) {
    return (1 + states + kind) * codes;
  }
}
