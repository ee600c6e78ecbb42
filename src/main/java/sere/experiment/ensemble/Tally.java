package sere.experiment.ensemble;

import sere.experiment.Moments;
import sere.experiment.Realization;

/** Sums over the replicates of one point. */
final class Tally {
  final Moments values = new Moments();
  final Moments meanField = new Moments();
  final Moments profiles = new Moments();
  final Moments meanFieldProfiles = new Moments();

  /** For each population, the replicates that lost it. */
  final long[] losses;

  Tally(int populations) {
    losses = new long[populations];
  }

  void add(Realization run) {
    values.add(run.individuals().values());
    meanField.add(run.meanField().values());
    profiles.add(run.individuals().profiles());
    meanFieldProfiles.add(run.meanField().profiles());
    for (int i = 0; i < losses.length; i++) {
      losses[i] += Double.isNaN(run.extinctionTimes()[i]) ? 0 : 1;
    }
  }
}
