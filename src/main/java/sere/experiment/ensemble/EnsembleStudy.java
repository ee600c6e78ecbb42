package sere.experiment.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import sere.experiment.ExtinctionTable;
import sere.experiment.Realization;
import sere.experiment.Replicates;
import sere.experiment.ResultFiles;
import sere.experiment.Study;
import sere.scenario.Point;
import sere.scenario.Scenario;

/** Runs each replicate to the end, and summarizes them record by record. */
public record EnsembleStudy() implements Study {
  @Override
  public List<String> files(Scenario scenario) {
    List<String> files =
        new ArrayList<>(List.of(EnsembleAnalysis.SUMMARY, ExtinctionTable.FILE, Measuring.FILE));
    Point first = scenario.point(1);
    if (first.output().trajectories()) {
      files.add(EnsembleAnalysis.TRAJECTORIES);
    }
    first.community().profiles().forEach(profile -> files.add(profile.file()));
    return files;
  }

  @Override
  public Realization realize(Point point, long replicate, DoubleConsumer progress) {
    return Replicates.run(point, replicate, progress);
  }

  @Override
  public Analysis analysis(Scenario scenario, ResultFiles files) {
    return new EnsembleAnalysis(scenario, files);
  }
}
