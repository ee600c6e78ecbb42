package sere.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import sere.random.Bits;

/**
 * Gillespie's direct method for a hierarchy with four neighbours on a square torus. It keeps each
 * species' plants in a list, picks one by its rate, and lets it die or send a propagule.
 */
final class TextbookLattice {
  private final Hierarchy model;
  private final SplittableRandom random;
  private final byte empty;
  private final byte[] holders;
  private final int[] places;
  private final int[][] plants;
  private final int[] sizes;

  TextbookLattice(Hierarchy model, SplittableRandom random) {
    if (Integer.bitCount(model.width()) != 1) {
      throw new IllegalArgumentException(
          "the baseline wraps by masking, so its side is a power of two");
    }
    this.model = model;
    this.random = random;
    empty = (byte) model.species();
    holders = new byte[(int) model.sites()];
    places = new int[holders.length];
    plants = new int[empty][holders.length];
    sizes = new int[empty];
    Arrays.fill(holders, empty);
    for (int site = 0; site < holders.length; site++) {
      give(site, model.occupant(random.nextDouble()));
    }
  }

  /** Gives the number of state changes. */
  long run() {
    double[] mortality = model.mortality();
    double[] activity = new double[empty];
    Arrays.setAll(activity, i -> mortality[i] + model.colonization()[i]);
    int width = model.width();
    int[] steps = {1, -1, width, -width};
    // The bits of a site's number that each step may change.
    int[] moving = {width - 1, width - 1, holders.length - 1, holders.length - 1};
    long changes = 0;
    double time = 0;
    while (true) {
      double total = 0;
      for (int i = 0; i < activity.length; i++) {
        total += activity[i] * sizes[i];
      }
      time += random.nextExponential() / total;
      if (!(time < model.end())) {
        return changes;
      }
      double point = random.nextDouble() * total;
      int actor = 0;
      while (actor < activity.length - 1 && point >= activity[actor] * sizes[actor]) {
        point -= activity[actor] * sizes[actor];
        actor++;
      }
      long bits = random.nextLong();
      int site = plants[actor][Bits.index(bits, sizes[actor])];
      int way = (int) bits & 3;
      int neighbour = (site & ~moving[way]) | ((site + steps[way]) & moving[way]);
      if (point < mortality[actor] * sizes[actor]) {
        give(site, empty);
        changes++;
      } else if (holders[neighbour] > actor) {
        give(neighbour, actor);
        changes++;
      }
    }
  }

  private void give(int site, int taker) {
    int loser = holders[site];
    if (loser != empty) {
      int last = plants[loser][--sizes[loser]];
      plants[loser][places[site]] = last;
      places[last] = places[site];
    }
    holders[site] = (byte) taker;
    if (taker != empty) {
      places[site] = sizes[taker]++;
      plants[taker][places[site]] = site;
    }
  }
}
