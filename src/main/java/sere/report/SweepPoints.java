package sere.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import sere.experiment.job.Question;
import sere.io.Numbers;
import sere.model.Community;
import sere.scenario.Scenario;

/** The points of a sweep that the page has room for, and the fewer that it follows through time. */
final class SweepPoints {
  private static final int MOST_POINTS = 20_000;
  private static final int MOST_VALUES = 60_000;
  private static final int MOST_DETAILS = 100;

  /** Of all the curves through time together. */
  private static final int MOST_ROWS = 30_000;

  /** A curve is not thinned below this to make room for more points. */
  private static final int ENOUGH_RECORDS = 100;

  private final Scenario scenario;
  private final Path file;
  private final Map<Long, Integer> positions = new HashMap<>();
  private final Map<Long, Detail> details = new LinkedHashMap<>();
  private final List<Map<String, Integer>> levels = new ArrayList<>();
  private final List<List<Integer>> choices = new ArrayList<>();

  /** An axis of a grid, whose value changes after so many points. */
  private record Thinning(long stride, Spread kept) {}

  SweepPoints(Path results, Scenario scenario, Question.Kind kind, Budget budget)
      throws IOException {
    this.scenario = scenario;
    file = results.resolve("points.csv");
    int keys = scenario.sweptKeys().size();
    for (int key = 0; key < keys; key++) {
      levels.add(new LinkedHashMap<>());
      choices.add(new ArrayList<>());
    }
    Community<?> first = scenario.point(1).community();
    int curves = (kind == Question.Kind.ENSEMBLE ? first.series() : first.populations()).size();
    long each = (long) curves * Math.min(ENOUGH_RECORDS, first.plan().timeline().records().length);
    long followed =
        Math.max(1, Math.min(Math.min(MOST_DETAILS, scenario.points()), MOST_ROWS / each));
    Spread detailed = new Spread(scenario.points(), followed);
    if (detailed.thins() && kind != Question.Kind.SPLITTING) {
      budget.omit(Detail.OMISSION);
    }
    List<Thinning> axes = thin(Math.min(MOST_POINTS, MOST_VALUES / Math.max(1, keys)));
    try (Rows rows = new Rows(file)) {
      for (long point = 1; rows.next(); point++) {
        if (keeps(axes, point - 1)) {
          positions.put(point, positions.size());
          for (int key = 0; key < keys; key++) {
            Map<String, Integer> known = levels.get(key);
            known.putIfAbsent(rows.text(key + 1), known.size());
            choices.get(key).add(Objects.requireNonNull(known.get(rows.text(key + 1))));
          }
        }
        if (detailed.holds(point - 1) && kind != Question.Kind.SPLITTING) {
          int records = (int) Math.max(20, Math.min(1001, MOST_ROWS / followed / curves));
          details.put(point, new Detail(scenario.point(point), label(rows), records, budget));
        }
      }
    }
    if (positions.size() < scenario.points()) {
      budget.omit("all but " + Labels.count(positions.size(), "point") + " of the sweep");
    }
  }

  private static boolean keeps(List<Thinning> axes, long position) {
    for (Thinning axis : axes) {
      if (!axis.kept.holds(position / axis.stride % axis.kept.count())) {
        return false;
      }
    }
    return true;
  }

  /** A grid loses whole rows and columns, so that what is left is still a grid. */
  private List<Thinning> thin(int most) throws IOException {
    if (!scenario.isGrid() || scenario.points() <= most) {
      return List.of(new Thinning(1, new Spread(scenario.points(), most)));
    }
    List<Thinning> axes = new ArrayList<>();
    long span = scenario.points();
    for (long stride : strides()) {
      if (stride > 0 && stride < span) {
        axes.add(new Thinning(stride, new Spread(span / stride, span / stride)));
        span = stride;
      }
    }
    axes.add(new Thinning(1, new Spread(span, span)));
    while (axes.stream().mapToLong(axis -> axis.kept.most()).reduce(1, (a, b) -> a * b) > most) {
      Thinning longest = Collections.max(axes, Comparator.comparingLong(axis -> axis.kept.most()));
      Spread fewer = new Spread(longest.kept.count(), longest.kept.most() * 9 / 10);
      axes.set(axes.indexOf(longest), new Thinning(longest.stride, fewer));
    }
    return axes;
  }

  /** For each key, the points that pass before its value first changes, or 0 if it never does. */
  private long[] strides() throws IOException {
    long[] strides = new long[levels.size()];
    String[] first = new String[strides.length];
    try (Rows rows = new Rows(file)) {
      for (long passed = 0; rows.next(); passed++) {
        for (int key = 0; key < strides.length; key++) {
          if (passed == 0) {
            first[key] = rows.text(key + 1);
          } else if (strides[key] == 0 && !first[key].equals(rows.text(key + 1))) {
            strides[key] = passed;
          }
        }
      }
    }
    return strides;
  }

  /** A point in a sentence: its settings if they are few, and otherwise its number. */
  String name(long point) throws IOException {
    try (Rows rows = new Rows(file)) {
      return levels.size() <= 3 && rows.nextOf(point)
          ? Labels.brief(label(rows))
          : "point " + point;
    }
  }

  private String label(Rows rows) {
    StringJoiner label = new StringJoiner(", ");
    for (int key = 1; key <= levels.size(); key++) {
      double number = rows.number(key);
      String value = Double.isNaN(number) ? rows.text(key) : Numbers.format(number, 4);
      label.add(
          rows.header().get(key).replaceFirst("^(parameters|species)\\.", "") + " = " + value);
    }
    return label.toString();
  }

  int count() {
    return positions.size();
  }

  /** A point's place among those that are kept, or -1. */
  int position(long point) {
    return positions.getOrDefault(point, -1);
  }

  Optional<Detail> detail(long point) {
    return Optional.ofNullable(details.get(point));
  }

  Collection<Detail> details() {
    return details.values();
  }

  boolean isGrid() {
    return scenario.isGrid();
  }

  /** For each key, the values that it takes, and which of them each point has. */
  List<Json> keys() {
    List<Json> keys = new ArrayList<>();
    for (int key = 0; key < levels.size(); key++) {
      List<Object> values = new ArrayList<>();
      for (String text : levels.get(key).keySet()) {
        OptionalDouble number = Numbers.parse(text);
        values.add(number.isPresent() ? new Json(Numbers.format(number.getAsDouble(), 7)) : text);
      }
      String name = scenario.sweptKeys().get(key);
      keys.add(Json.object("name", name, "levels", values, "at", choices.get(key)));
    }
    return keys;
  }
}
