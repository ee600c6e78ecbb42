package sere.cli;

import sere.experiment.job.Finisher;
import sere.report.Report;

/** Adds the report to a result folder. */
final class Reporting {
  private Reporting() {}

  static Finisher finisher() {
    return new Report();
  }
}
