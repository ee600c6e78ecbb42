package sere.cli;

import sere.experiment.job.Finisher;

/** Adds the report to a result folder. */
final class Reporting {
  private Reporting() {}

  static Finisher finisher() {
    return Finisher.NONE;
  }
}
