package sere.console;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import sere.engine.Stand;
import sere.experiment.ensemble.Palette;
import sere.io.Numbers;

/**
 * A patch from the side, and the cover of each layer. Trees have no places within a patch, so they
 * are sampled in proportion to their crown area and set in a row.
 */
final class StandPicture extends JComponent {
  private static final int MOST_BARS = 5;
  private static final int BARS = 130;
  private static final double GOLDEN = 0.618_033_988_749_895;

  /** The row is as long as so many of the widest crown. */
  private static final int CROWNS_ACROSS = 9;

  private final Session session;
  private final int occupants;

  StandPicture(Session session) {
    this.session = session;
    occupants = session.moment().community().occupants().size();
  }

  static NavigableMap<Integer, List<Stand.Crowns>> byLayer(Stand stand) {
    return stand.crowns().stream()
        .collect(Collectors.groupingBy(Stand.Crowns::layer, TreeMap::new, Collectors.toList()));
  }

  static double cover(List<Stand.Crowns> crowns, Stand stand) {
    return crowns.stream().mapToDouble(c -> c.trees() * c.crownArea()).sum() / stand.area();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, getWidth(), getHeight());
    Moment moment = session.moment();
    g.setFont(Widgets.HEADING);
    text(
        g,
        "The patch at "
            + SiteInspector.place(moment.landscape().orElseThrow().grid(), moment.watched()),
        getWidth() / 2.0,
        22,
        0.5);
    g.setFont(Widgets.TEXT);
    Stand stand = moment.stand().filter(found -> cover(found.crowns(), found) > 0).orElse(null);
    if (stand == null) {
      text(
          g,
          moment.stand().isPresent() ? "No crowns yet" : "Not habitat",
          getWidth() / 2.0,
          getHeight() / 2.0,
          0.5);
    } else {
      Rectangle plot = new Rectangle(60, 42, getWidth() - 96 - BARS, getHeight() - 42 - 34);
      drawProfile(g, plot, stand);
      drawBars(g, new Rectangle(getWidth() - BARS - 16, plot.y, BARS, plot.height), stand);
    }
    g.dispose();
  }

  private void drawProfile(Graphics2D g, Rectangle plot, Stand stand) {
    double tallest = stand.crowns().stream().mapToDouble(Stand.Crowns::height).max().orElseThrow();
    double tick = roundUp(Math.max(1, tallest) / 5);
    int ticks = (int) Math.max(1, Math.ceil(tallest / tick));
    double widest = stand.crowns().stream().mapToDouble(StandPicture::width).max().orElseThrow();
    double metres = 10 * Math.max(1, Math.ceil(CROWNS_ACROSS * widest / 10));
    for (int i = 0; i <= ticks; i++) {
      double y = plot.getMaxY() - (double) plot.height * i / ticks;
      text(g, Numbers.format(i * tick, 3), plot.x - 6, y + 4, 1);
      g.setColor(i == 0 ? Widgets.SOFT : new Color(0xedf0f2));
      g.draw(new Line2D.Double(plot.x, y, plot.getMaxX(), y));
    }
    text(
        g,
        "Crowns along " + Numbers.format(metres) + " m",
        plot.getCenterX(),
        plot.getMaxY() + 22,
        0.5);
    Graphics2D turned = (Graphics2D) g.create();
    turned.rotate(-Math.PI / 2, 20, plot.getCenterY());
    boolean byDiameter =
        stand.crowns().stream()
            .allMatch(c -> Math.abs(c.height() - c.diameter()) <= 1e-6 * c.diameter());
    text(turned, byDiameter ? "Diameter (cm)" : "Height (m)", 20, plot.getCenterY(), 0.5);
    turned.dispose();
    Graphics2D clipped = (Graphics2D) g.create();
    clipped.clipRect(plot.x, plot.y - 2, plot.width, plot.height + 2);
    byLayer(stand)
        .forEach(
            (layer, crowns) ->
                drawLayer(
                    clipped,
                    plot,
                    crowns,
                    stand,
                    plot.width / metres,
                    plot.height / (ticks * tick)));
    clipped.dispose();
  }

  private void drawLayer(
      Graphics2D g,
      Rectangle plot,
      List<Stand.Crowns> crowns,
      Stand stand,
      double across,
      double up) {
    double cover = cover(crowns, stand);
    int layer = crowns.get(0).layer();
    double x = 0;
    for (int i = layer; x < plot.width && cover > 0; i++) {
      Stand.Crowns tree = pick(crowns, (i * GOLDEN % 1) * cover * stand.area());
      double wide = Math.max(4, width(tree) * across);
      double room = wide / Math.min(1, cover);
      double middle = plot.x + Math.min(x + room / 2, x == 0 ? plot.width / 2.0 : Double.MAX_VALUE);
      if (middle + wide / 2 > plot.getMaxX()) {
        return;
      }
      double tall = tree.height() * up;
      double deep = Math.max(4, Math.min(0.45 * tall, 1.3 * wide));
      g.setColor(new Color(0x8a7660));
      g.setStroke(new BasicStroke((float) Math.max(0.6, wide / 14)));
      g.draw(new Line2D.Double(middle, plot.getMaxY(), middle, plot.getMaxY() - tall + deep / 2));
      Ellipse2D crown =
          new Ellipse2D.Double(
              middle - wide / 2, plot.getMaxY() - Math.max(tall, deep), wide, deep);
      g.setColor(colour(tree.occupant(), layer));
      g.fill(crown);
      g.setColor(colour(tree.occupant(), 1).darker());
      g.setStroke(new BasicStroke(0.6f));
      g.draw(crown);
      x += room;
    }
  }

  /** The trees whose crowns hold this point of the layer's whole crown area. */
  private static Stand.Crowns pick(List<Stand.Crowns> crowns, double area) {
    double passed = 0;
    for (Stand.Crowns some : crowns) {
      passed += some.trees() * some.crownArea();
      if (passed >= area) {
        return some;
      }
    }
    return crowns.get(crowns.size() - 1);
  }

  private void drawBars(Graphics2D g, Rectangle box, Stand stand) {
    text(g, "Cover by layer", box.getCenterX(), box.getMaxY() + 22, 0.5);
    int row = Math.min(48, box.height / MOST_BARS);
    byLayer(stand)
        .headMap(MOST_BARS, true)
        .forEach(
            (layer, crowns) -> {
              double y = box.y + (layer - 1) * row + 14;
              text(g, (layer == 1 ? "canopy" : "layer " + layer), box.x, y - 4, 0);
              text(
                  g,
                  Math.round(100 * Math.min(1, cover(crowns, stand))) + "%",
                  box.getMaxX(),
                  y - 4,
                  1);
              g.setColor(new Color(Palette.EMPTY));
              g.fill(new Rectangle2D.Double(box.x, y, box.width, row - 20));
              double x = box.x;
              for (var species :
                  crowns.stream()
                      .collect(
                          Collectors.groupingBy(
                              Stand.Crowns::occupant, TreeMap::new, Collectors.toList()))
                      .entrySet()) {
                double length =
                    Math.min(box.getMaxX() - x, box.width * cover(species.getValue(), stand));
                g.setColor(colour(species.getKey(), layer));
                g.fill(new Rectangle2D.Double(x, y, length, row - 20));
                x += length;
              }
            });
  }

  /** Paler below the canopy. */
  private Color colour(int occupant, int layer) {
    return new Color(Palette.colour(occupant, occupants) | (layer == 1 ? 0xf0 : 0x99) << 24, true);
  }

  private static double width(Stand.Crowns crowns) {
    return 2 * Math.sqrt(crowns.crownArea() / Math.PI);
  }

  /** To 1, 2 or 5 times a power of ten. */
  private static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
  }

  /** An anchor of 0 starts the text at x, and one of 1 ends it there. */
  private static void text(Graphics2D g, String text, double x, double y, double anchor) {
    g.setColor(Widgets.INK);
    g.drawString(text, (float) (x - anchor * g.getFontMetrics().stringWidth(text)), (float) y);
  }
}
