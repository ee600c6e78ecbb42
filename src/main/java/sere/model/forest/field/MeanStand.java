package sere.model.forest.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sere.model.forest.setup.Inventory;
import sere.model.forest.setup.SizeList;
import sere.model.forest.setup.TreeSpecies;
import sere.model.forest.setup.Vigour;
import sere.model.forest.survey.Plot;

/** A patch so large that chance plays no part in it. */
final class MeanStand implements Plot {
  private final int type;
  private final Strand[] strands;
  private final double[] cover;
  private double closureDiameter;

  private MeanStand(int type, Strand[] strands, int species) {
    this.type = type;
    this.strands = strands;
    cover = new double[species];
  }

  static MeanStand bare(Ground ground) {
    List<TreeSpecies> species = ground.forest.species();
    List<Strand> strands = new ArrayList<>();
    for (int s = 0; s < species.size(); s++) {
      for (Vigour.Grade grade : species.get(s).vigour().grades(ground.grain.grades())) {
        strands.add(new Strand(s, grade, ground.forest.layers()));
      }
    }
    return new MeanStand(ground.type, strands.toArray(Strand[]::new), species.size());
  }

  /** The same trees in the same layers. Its cover is known once they are assigned again. */
  MeanStand copy() {
    Strand[] copies = Arrays.stream(strands).map(Strand::copy).toArray(Strand[]::new);
    return new MeanStand(type, copies, cover.length);
  }

  /** Only before the first layers are assigned. */
  void plant(Ground ground, Inventory inventory) {
    for (int i = 0; i < strands.length; i++) {
      Strand strand = strands[i];
      SizeList list = inventory.species().get(strand.species);
      double share = strand.grade.share() / inventory.area();
      for (int rank = 0; rank < list.sizes(); rank++) {
        strand.append(list.diameters()[rank], list.count(rank) * share, 0);
      }
      strand.sortFrom(0, true);
      ground.grain.tidy(strand, ground.canopy.crown(strand));
      strands[i] = strand.copy();
    }
  }

  /** Deaths, growth and recruits. The layers are then those of the start of the step. */
  void live(Ground ground, double[] rain) {
    double staying = 1 - ground.forest.emigration();
    for (Strand strand : strands) {
      int s = strand.species;
      for (int layer = 0; layer <= strand.ends.length; layer++) {
        strand.age(layer, ground.survival[s][layer], ground.growth[s][layer]);
      }
      double recruits = staying * ground.fecundity[s] * cover[s] + rain[s] + ground.outside[s];
      strand.append(ground.forest.recruitDiameter(), recruits * strand.grade.share(), 0);
    }
  }

  void sow(Ground ground, int species, double density) {
    for (Strand strand : strands) {
      if (strand.species == species) {
        strand.append(ground.forest.recruitDiameter(), density * strand.grade.share(), 0);
      }
    }
  }

  void thin(List<Double> survivalByLayer) {
    for (Strand strand : strands) {
      for (int layer = 0; layer <= strand.ends.length; layer++) {
        strand.age(layer, survivalByLayer.get(layer), 0);
      }
    }
  }

  void assignLayers(Ground ground) {
    for (Strand strand : strands) {
      for (int end : strand.ends) {
        strand.sortFrom(end, false);
      }
      strand.sortFrom(strand.size - 1, false);
    }
    closureDiameter = ground.canopy.fill(strands, 0);
    Arrays.fill(cover, 0);
    for (Strand strand : strands) {
      cover[strand.species] += strand.filled;
    }
    for (int layer = 1; layer < strands[0].ends.length; layer++) {
      ground.canopy.fill(strands, layer);
    }
    for (Strand strand : strands) {
      ground.grain.tidy(strand, ground.canopy.crown(strand));
    }
  }

  @Override
  public int type() {
    return type;
  }

  @Override
  public double[] cover() {
    return cover;
  }

  @Override
  public double closureDiameter() {
    return closureDiameter;
  }

  @Override
  public void visit(Visitor visitor) {
    for (Strand strand : strands) {
      for (int i = 0; i < strand.size; i++) {
        visitor.cohort(
            strand.species, strand.densities[i], strand.diameters[i], strand.variances[i]);
      }
    }
  }
}
