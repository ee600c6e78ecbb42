package sere.engine.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import sere.engine.Snapshot;
import sere.engine.site.Census;
import sere.engine.site.Propagule;
import sere.engine.site.SiteRules;
import sere.landscape.HabitatChange;
import sere.landscape.Pattern;
import sere.random.RandomStream;

/** The sites of one replicate, and what events do to them. */
final class Lattice {
  final Layout layout;
  final char[] slots;
  private final long[] counts;
  private final RandomStream random;

  Lattice(Layout layout, Census census, RandomStream random) {
    this.layout = layout;
    this.slots = layout.bareSlots();
    this.counts = census.counts();
    this.random = random;
    counts[SiteRules.EMPTY] = layout.grid.habitatSites();
  }

  Lattice(Lattice other, Census census, RandomStream random) {
    this.layout = other.layout;
    this.slots = other.slots.clone();
    this.counts = census.counts();
    this.random = random;
  }

  long habitatSites() {
    long sites = 0;
    for (long count : counts) {
      sites += count;
    }
    return sites;
  }

  void populate(long[] individuals) {
    long[] left = individuals.clone();
    left[SiteRules.EMPTY] = 0;
    IntConsumer inTurn =
        new IntConsumer() {
          private int state;

          @Override
          public void accept(int slot) {
            while (left[state] == 0) {
              state++;
            }
            left[state]--;
            set(slot, state);
          }
        };
    choose(
        new HabitatChange(0, Arrays.stream(left).sum(), Pattern.RANDOM),
        code -> code == SiteRules.EMPTY,
        counts[SiteRules.EMPTY],
        inTurn);
  }

  void destroy(HabitatChange change) {
    choose(
        change, code -> code < layout.states, habitatSites(), slot -> set(slot, layout.destroyed));
  }

  void restore(HabitatChange change) {
    choose(
        change,
        code -> code == layout.destroyed,
        layout.grid.sites() - habitatSites(),
        slot -> set(slot, SiteRules.EMPTY));
  }

  private void choose(HabitatChange change, IntPredicate code, long eligible, IntConsumer take) {
    Pattern.Candidates candidates =
        new Pattern.Candidates(
            cell -> code.test(slots[layout.slot(cell)]),
            eligible,
            cell -> take.accept(layout.slot(cell)));
    change.pattern().choose(layout.grid, candidates, change.sites(), random);
  }

  void clear(int[] cells, boolean destroy) {
    for (int cell : cells) {
      if (slots[layout.slot(cell)] < layout.states) {
        set(layout.slot(cell), destroy ? layout.destroyed : SiteRules.EMPTY);
      }
    }
  }

  void convert(List<Propagule.Landing> changes) {
    Propagule.Landing[] byCode = new Propagule.Landing[layout.codes()];
    changes.forEach(change -> byCode[change.from()] = change);
    for (int slot = 0; slot < slots.length; slot++) {
      Propagule.Landing change = byCode[slots[slot]];
      if (change != null && random.nextDouble() < change.chance()) {
        set(slot, change.to());
      }
    }
  }

  private void set(int slot, int code) {
    if (slots[slot] < layout.states) {
      counts[slots[slot]]--;
    }
    if (code < layout.states) {
      counts[code]++;
    }
    slots[slot] = (char) code;
  }

  Snapshot snapshot() {
    short[] codes = new short[layout.grid.cells()];
    for (int cell = 0; cell < codes.length; cell++) {
      char code = slots[layout.slot(cell)];
      codes[cell] =
          code == layout.destroyed
              ? Snapshot.DESTROYED
              : code == layout.noData ? Snapshot.NO_DATA : (short) code;
    }
    return new Snapshot(layout.grid, codes);
  }
}
