package sere.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sere.experiment.ExtinctionTable;
import sere.report.SweepLayers.Measure;
import sere.scenario.Scenario;

/** One pass over summary.csv and extinctions.csv, a point at a time. */
final class EnsembleReading {
  private static final Measure LOST = new Measure("Lost (share of replicates)", "", "", false);

  // The columns of summary.csv.
  private static final int TIME = 1;
  private static final int VARIABLE = 2;
  private static final int SERIES = 3;
  private static final int MEAN = 4;
  private static final int ERROR = 6;
  private static final int LOW = 7;
  private static final int HIGH = 9;
  private static final int MEAN_FIELD = 10;

  /** A series of one point, with its latest mean, band and mean field. */
  private record Course(
      String name, String label, boolean isAbundance, Departures.Gap gap, double[] latest) {}

  private final long replicates;
  private final SweepLayers layers;
  private final String abundance;
  private final Fates fates;
  private final Departures departures;

  private EnsembleReading(Scenario scenario, SweepLayers layers) {
    this.replicates = scenario.replicates();
    this.layers = layers;
    abundance = scenario.point(1).series().get(0).variable();
    fates = new Fates(scenario);
    departures = new Departures(scenario, abundance);
  }

  static Finding read(Path results, Scenario scenario, SweepPoints points, SweepLayers layers)
      throws IOException {
    EnsembleReading reading = new EnsembleReading(scenario, layers);
    try (Rows summary = new Rows(results.resolve("summary.csv"));
        Rows extinctions = new Rows(results.resolve(ExtinctionTable.FILE))) {
      for (long point = 1; point <= scenario.points(); point++) {
        List<Course> courses = reading.follow(summary, point, points.detail(point).orElse(null));
        reading.conclude(point, courses, Fates.losses(extinctions, point));
      }
    }
    return reading.fates.finding().and(reading.departures.finding(points));
  }

  private List<Course> follow(Rows rows, long point, @Nullable Detail detail) throws IOException {
    List<Course> courses = new ArrayList<>();
    for (int cell = 0; rows.nextOf(point); cell++) {
      double time = rows.number(TIME);
      if (time == 0) {
        String name = rows.text(SERIES);
        String variable = rows.text(VARIABLE);
        courses.add(
            new Course(
                name,
                Labels.of(variable),
                variable.equals(abundance),
                departures.gap(point, name),
                new double[4]));
      }
      Course course = courses.get(cell % courses.size());
      double[] values = course.latest;
      values[0] = rows.number(MEAN);
      values[1] = rows.number(LOW);
      values[2] = rows.number(HIGH);
      values[3] = rows.number(MEAN_FIELD);
      if (course.isAbundance) {
        course.gap.add(time, values[0], rows.number(ERROR), values[3]);
      }
      if (detail != null && detail.keeps(cell / courses.size())) {
        detail.add(course.label, course.name, values.clone());
      }
    }
    return courses;
  }

  private void conclude(long point, List<Course> courses, Map<String, Long> losses) {
    List<Departures.Gap> gaps = new ArrayList<>();
    Set<String> returned = new HashSet<>();
    for (Course course : courses) {
      Measure measure = new Measure(course.label, "90% of replicates", "mean field", false);
      layers.put(point, measure, course.name, course.latest);
      if (course.isAbundance) {
        gaps.add(course.gap);
        long lost = losses.getOrDefault(course.name, 0L);
        // More replicates hold it at the end than the losses would allow, had they been final.
        if ((lost == replicates && course.latest[0] > 0)
            || (lost > 1 + replicates / 20 && course.latest[1] > 0)) {
          returned.add(course.name);
        }
      }
    }
    for (Map.Entry<String, Long> loss : losses.entrySet()) {
      double share = (double) loss.getValue() / (double) replicates;
      layers.put(point, LOST, loss.getKey(), share, Double.NaN, Double.NaN, Double.NaN);
    }
    fates.add(losses, returned);
    departures.add(gaps);
  }
}
