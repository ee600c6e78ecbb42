package sere.experiment.ensemble;

import sere.engine.Snapshot;

/** The colours of a landscape, as 0xRRGGBB, chosen to stay apart for colour-blind readers. */
public final class Palette {
  public static final int EMPTY = 0xf4f1ea;
  public static final int DESTROYED = 0x4a4a4a;
  public static final int NO_DATA = 0xffffff;

  /** Okabe and Ito's colours, without black. */
  private static final int[] FEW = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xf0e442
  };

  /** For more occupants than that, a ramp that grows lighter with rank. */
  private static final int[] RAMP = {0x46127a, 0x3b5fb0, 0x1f9e9a, 0x6ccb5a, 0xf2d21f};

  private Palette() {}

  /** The colour of a {@link Snapshot}'s code, in a community of so many occupants. */
  public static int colour(int code, int occupants) {
    if (code <= 0) {
      return code == Snapshot.EMPTY ? EMPTY : code == Snapshot.DESTROYED ? DESTROYED : NO_DATA;
    }
    if (occupants <= FEW.length) {
      return FEW[code - 1];
    }
    double position = (code - 1.0) / (occupants - 1) * (RAMP.length - 1);
    int stop = Math.min((int) position, RAMP.length - 2);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (RAMP[stop] >> shift) & 0xff;
      int to = (RAMP[stop + 1] >> shift) & 0xff;
      colour |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
    }
    return colour;
  }

  public static String hex(int colour) {
    return "#%06x".formatted(colour);
  }
}
