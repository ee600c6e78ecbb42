package sere.model;

import java.util.ArrayList;
import java.util.List;
import sere.engine.Event;
import sere.engine.Timeline;
import sere.landscape.Habitat;

/** The course of a run: where, for how long, with which rates, and with which events, in order. */
public record Plan<P>(Habitat habitat, Timeline timeline, P parameters, List<Event<P>> events) {
  /** The starting parameters, and those after each change. */
  public List<P> phases() {
    List<P> phases = new ArrayList<>(List.of(parameters));
    for (Event<P> event : events) {
      if (event instanceof Event.Change<P> change) {
        phases.add(change.parameters());
      }
    }
    return phases;
  }
}
