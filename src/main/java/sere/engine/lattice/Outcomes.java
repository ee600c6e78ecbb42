package sere.engine.lattice;

import java.util.Arrays;
import sere.engine.site.Propagule;
import sere.engine.site.SiteRules;
import sere.engine.site.Transition;
import sere.random.RandomStream;

/**
 * What a slot becomes when something happens to it. Each kind of happening is a row of one array,
 * indexed by the slot's present code.
 */
final class Outcomes {
  /** The row that changes nothing. */
  static final int NOTHING = 0;

  private final char[] results;
  private final double[] chances;
  private final int codes;
  private final int[] rowOfState;
  private final int firstLanding;

  Outcomes(SiteRules rules, int codes) {
    this.codes = codes;
    rowOfState = new int[rules.states()];
    int rows = 1;
    for (Transition transition : rules.transitions()) {
      if (rowOfState[transition.to()] == NOTHING) {
        rowOfState[transition.to()] = rows++ * codes;
      }
    }
    firstLanding = rows * codes;
    results = new char[landing(rules.propagules().size())];
    chances = new double[results.length];
    Arrays.fill(chances, 1);
    for (int i = 0; i < results.length; i++) {
      results[i] = (char) (i % codes);
    }
    for (Transition transition : rules.transitions()) {
      results[becoming(transition.to()) + transition.from()] = (char) transition.to();
    }
    for (int kind = 0; kind < rules.propagules().size(); kind++) {
      for (Propagule.Landing landing : rules.propagules().get(kind).landings()) {
        results[landing(kind) + landing.from()] = (char) landing.to();
        chances[landing(kind) + landing.from()] = landing.chance();
      }
    }
  }

  /** What a move makes of a slot with this code, if it succeeds. */
  int result(int move, int code) {
    return results[Move.row(move) + code];
  }

  double chance(int move, int code) {
    return chances[Move.row(move) + code];
  }

  int draw(int move, int code, RandomStream random) {
    double chance = chance(move, code);
    return chance == 1 || random.nextDouble() < chance ? result(move, code) : code;
  }

  /** The row of a spontaneous change into this state. */
  int becoming(int state) {
    return rowOfState[state];
  }

  /** The row of a propagule of this kind. */
  int landing(int kind) {
    return firstLanding + kind * codes;
  }
}
