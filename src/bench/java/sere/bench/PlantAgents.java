package sere.bench;

import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.grid.ObjectGrid2D;

/** The same lattice as MASON models are usually written: each plant schedules its own next act. */
final class PlantAgents extends SimState {
  private static final int[] EAST = {1, -1, 0, 0};
  private static final int[] SOUTH = {0, 0, 1, -1};

  private final Hierarchy model;
  private final ObjectGrid2D field;
  private long changes;

  PlantAgents(Hierarchy model, long seed) {
    super(seed);
    this.model = model;
    field = new ObjectGrid2D(model.width(), model.width());
  }

  /** Gives the number of state changes. */
  long run() {
    start();
    for (int site = 0; site < model.sites(); site++) {
      int species = model.occupant(random.nextDouble());
      if (species < model.species()) {
        new Plant(species, site % model.width(), site / model.width()).establish(0);
      }
    }
    while (schedule.getTime() < model.end()) {
      schedule.step(this);
    }
    return changes;
  }

  private final class Plant implements Steppable {
    private final int species;
    private final int x;
    private final int y;

    Plant(int species, int x, int y) {
      this.species = species;
      this.x = x;
      this.y = y;
    }

    void establish(double now) {
      field.set(x, y, this);
      planNextAct(now);
    }

    private void planNextAct(double now) {
      schedule.scheduleOnce(now - Math.log(random.nextDouble(false, false)) / activity(), this);
    }

    private double activity() {
      return model.mortality()[species] + model.colonization()[species];
    }

    @Override
    public void step(SimState state) {
      if (!equals(field.get(x, y))) {
        // It was displaced while it waited.
        return;
      }
      if (random.nextDouble() * activity() < model.mortality()[species]) {
        field.set(x, y, null);
        changes++;
        return;
      }
      int way = random.nextInt(4);
      int toX = field.stx(x + EAST[way]);
      int toY = field.sty(y + SOUTH[way]);
      if (!(field.get(toX, toY) instanceof Plant holder) || holder.species > species) {
        new Plant(species, toX, toY).establish(schedule.getTime());
        changes++;
      }
      planNextAct(schedule.getTime());
    }
  }
}
