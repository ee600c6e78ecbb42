package sere.engine.lattice;

import java.util.ArrayList;
import java.util.List;

/** Sorts the moves of the states up to some rate into the lanes of a {@link PairTable}. */
final class Lanes {
  private static final int MOST_OWN_LANES = 2;

  private static final class Lane {
    final double[] rates;
    final int[] changes;
    double topRate;

    Lane(int pairs) {
      rates = new double[pairs];
      changes = new int[pairs];
    }
  }

  final int route;
  final int codes;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<List<Repertoire.Action>> others = new ArrayList<>();
  private double otherRate;

  /** The states that act faster than the ceiling are gone for good, and are left out. */
  Lanes(Repertoire repertoire, int route, int pulled, double ceiling) {
    this.route = route;
    codes = repertoire.codes;

    int states = repertoire.rules.states();
    List<List<Repertoire.Action>> actions = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      actions.add(
          repertoire.totalRate(state, pulled) <= ceiling
              ? repertoire.actions(state, pulled)
              : List.of());
      others.add(new ArrayList<>());
      addOwn(state, actions.get(state), repertoire.outcomes);
    }
    int firstPairLane = lanes.size();
    for (int state = 0; state < states; state++) {
      for (Repertoire.Action action : actions.get(state)) {
        if (Move.route(action.move()) == route) {
          addSent(state, action, repertoire.outcomes, firstPairLane, states);
        } else if (Move.route(action.move()) != Routes.SELF) {
          others.get(state).add(action);
        }
      }
      double sum = 0;
      for (Repertoire.Action action : others.get(state)) {
        sum += action.rate();
      }
      otherRate = Math.max(otherRate, sum);
    }
  }

  private void addOwn(int state, List<Repertoire.Action> actions, Outcomes outcomes) {
    int added = 0;
    for (Repertoire.Action action : actions) {
      if (Move.route(action.move()) != Routes.SELF) {
        continue;
      }
      if (added++ >= MOST_OWN_LANES) {
        others.get(state).add(action);
        continue;
      }
      int change = state ^ outcomes.result(action.move(), state);
      for (int partner = 0; partner < codes; partner++) {
        add(0, state, partner, change, action.rate() * outcomes.chance(action.move(), state));
      }
    }
  }

  private void addSent(
      int parent, Repertoire.Action action, Outcomes outcomes, int firstLane, int states) {
    for (int target = 0; target < states; target++) {
      int change = target ^ outcomes.result(action.move(), target);
      double rate = action.rate() * outcomes.chance(action.move(), target);
      if (change != 0 && target == parent) {
        // The two may be one site, and then only a change to the first is kept.
        add(firstLane, target, parent, change, rate);
      } else if (change != 0) {
        add(firstLane, target, parent, change, rate / 2);
        add(firstLane, parent, target, change << PairTable.CODE_BITS, rate / 2);
      }
    }
  }

  /** Puts a change in the first lane, from this one on, where the pair has none. */
  private void add(int firstLane, int first, int second, int change, double rate) {
    int pair = first * codes + second;
    int free = firstLane;
    while (free < lanes.size() && lanes.get(free).changes[pair] != 0) {
      free++;
    }
    if (free == lanes.size()) {
      if ((free + 1L) * codes * codes > PairTable.BELOW_HEIGHT) {
        throw new IllegalArgumentException("too many states for a lattice");
      }
      lanes.add(new Lane(codes * codes));
    }
    Lane lane = lanes.get(free);
    lane.changes[pair] = change;
    lane.rates[pair] = rate;
    lane.topRate = Math.max(lane.topRate, rate);
  }

  int count() {
    return lanes.size();
  }

  double topRate(int lane) {
    return lanes.get(lane).topRate;
  }

  double rate(int lane, int pair) {
    return lanes.get(lane).rates[pair];
  }

  int change(int lane, int pair) {
    return lanes.get(lane).changes[pair];
  }

  double otherRate() {
    return otherRate;
  }

  MoveTable others(double rate) {
    return new MoveTable(others, codes, rate);
  }
}
