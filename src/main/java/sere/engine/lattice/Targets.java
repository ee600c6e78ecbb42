package sere.engine.lattice;

import sere.random.Bits;

/**
 * The sites that one fast {@link Spray} could take. A fast colonizer leaves few of them, and so
 * wastes nearly every propagule; here each such site draws a parent instead.
 *
 * <p>It is exact because routes are symmetric: a target that draws at the top rate, and accepts in
 * proportion to the parent's own rate, gets propagules from each parent as often as that parent
 * would have sent them. With neighbours, a site that has no parent beside it is left off the list
 * until one arrives.
 */
final class Targets extends Pool {
  private static final int TARGET = 1;
  private static final int PARENT = 2;
  private static final int SEAM = 4;

  private final int move;
  private final int route;
  private final double[] rates;
  private final int[] roles;
  private final int[] neighbours;
  private final Roster roster;

  Targets(Arena arena, Spray spray) {
    super(arena, spray.topRate());
    move = spray.move();
    route = spray.route();
    rates = spray.rates();
    roles = new int[rates.length];
    for (int code = 0; code < roles.length; code++) {
      roles[code] = (spray.takes()[code] ? TARGET : 0) | (rates[code] > 0 ? PARENT : 0);
    }
    roles[layout.seam] = SEAM;
    neighbours = Routes.isNear(route) ? routes.distances(route) : new int[0];
    roster = new Roster(slots.length);
    for (int y = 0; y < layout.height; y++) {
      listRow(y);
    }
  }

  private void listRow(int y) {
    for (int slot = layout.slot(0, y), end = slot + layout.width; slot < end; slot++) {
      if ((roles[slots[slot]] & TARGET) != 0) {
        roster.addIf((rolesAround(slot) >> 1) & 1, slot);
      }
    }
  }

  /** The roles of the sites that this one can reach. A far route may reach any. */
  private int rolesAround(int slot) {
    int found = neighbours.length == 0 ? PARENT : 0;
    for (int distance : neighbours) {
      found |= roles[slots[slot + distance]];
    }
    if (found >= SEAM) {
      for (int distance : neighbours) {
        found |= roles[slots[layout.across(slots, slot + distance)]];
      }
    }
    return found;
  }

  @Override
  int size() {
    return roster.size();
  }

  @Override
  int turn(long bits) {
    int position = Bits.index(bits, size());
    int slot = roster.get(position);
    double sent = rates[slots[routes.follow(route, slot, bits, slots, random)]];
    // The sign bit says whether the parent's rate is above a random share of the top one.
    long arrives =
        Double.doubleToRawLongBits(Bits.fraction(Bits.remainder(bits, size())) * rate - sent) >> 63;
    land(slot, move & (int) arrives);
    roster.removeIf(~(roles[slots[slot]] & (rolesAround(slot) >> 1)) & TARGET, position);
    return slot;
  }

  @Override
  void notice(int slot) {
    int own = roles[slots[slot]];
    int around = rolesAround(slot);
    roster.addIf(own & (around >> 1) & TARGET, slot);
    if (((own >> 1) & around & TARGET) != 0) {
      for (int distance : neighbours) {
        int neighbour = layout.across(slots, slot + distance);
        roster.addIf(roles[slots[neighbour]] & TARGET, neighbour);
      }
    }
  }
}
