package sere.validation.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sere.io.Numbers;
import sere.io.Spelling;
import sere.model.Series;
import sere.validation.rule.Comparison;
import sere.validation.rule.Judgement;

/** Says where an ensemble leaves its mean field, and what is likely to be the reason. */
final class Diagnosis {
  private static final int MOST_SERIES = 5;

  /** Below so many individuals, chance shifts a mean by a percent or so. */
  private static final double FEW = 1000;

  private final Reference reference;
  private final List<String> populations;

  /** The replicates that first lost each population by each record, and not by the one before. */
  private final long[][] losses;

  private long replicates;

  Diagnosis(Reference reference) {
    this.reference = reference;
    populations = reference.community().populations();
    losses = new long[populations.size()][reference.times().length];
  }

  void add(Run run) {
    replicates++;
    for (int i = 0; i < losses.length; i++) {
      double time = run.extinctionTimes()[i];
      // One that is absent at the start, to be sown or to immigrate, has not been lost.
      if (time > 0) {
        losses[i][record(time)]++;
      }
    }
  }

  private int record(double time) {
    int found = Arrays.binarySearch(reference.times(), time);
    return Math.min(reference.times().length - 1, found >= 0 ? found : -found - 1);
  }

  List<String> explain(Judgement judgement) {
    Map<Series, List<Comparison>> failed =
        judgement.comparisons().stream()
            .filter(judgement::fails)
            .collect(
                Collectors.groupingBy(
                    one -> one.subject().series(), LinkedHashMap::new, Collectors.toList()));
    if (failed.isEmpty()) {
      return List.of(resolution(judgement));
    }
    List<String> lines = new ArrayList<>();
    failed.values().stream().limit(MOST_SERIES).forEach(some -> lines.add(departure(some)));
    if (failed.size() > MOST_SERIES) {
      lines.add("So do %d more series.".formatted(failed.size() - MOST_SERIES));
    }
    double last =
        failed.values().stream()
            .mapToDouble(some -> widest(some).subject().time())
            .max()
            .orElseThrow();
    List<String> reasons =
        Stream.of(localDispersal(), extinctions(judgement, last), fewIndividuals(judgement, last))
            .flatMap(Optional::stream)
            .toList();
    for (int i = 0; i < reasons.size(); i++) {
      lines.add((i == 0 ? "Likely reason: " : "Also: ") + reasons.get(i));
    }
    if (reasons.isEmpty()) {
      lines.add(
          "No usual reason applies. If the gap shrinks in a larger habitat, it comes from this one's size.");
    }
    return lines;
  }

  /** Agreement means little unless a difference would have shown. */
  private static String resolution(Judgement judgement) {
    double[] shares =
        judgement.comparisons().stream()
            .filter(one -> one.expected() > 0 && one.error() > 0)
            .mapToDouble(
                one -> (judgement.limit(one) * one.error() + one.allowance()) / one.expected())
            .sorted()
            .toArray();
    return shares.length == 0
        ? "The replicates do not vary."
        : "At a typical record, a difference of more than %s would have been seen."
            .formatted(percent(shares[shares.length / 2]));
  }

  private static Comparison widest(List<Comparison> some) {
    return Collections.max(
        some, Comparator.comparingDouble(one -> Math.abs(one.observed() - one.expected())));
  }

  private static String departure(List<Comparison> failed) {
    Comparison widest = widest(failed);
    Series series = widest.subject().series();
    double share = widest.observed() / widest.expected() - 1;
    String relative =
        Math.abs(share) < 10
            ? percent(Math.abs(share)) + (share < 0 ? " lower, " : " higher, ")
            : "";
    return "%s (%s) differs at %s, first at time %s. At time %s it is %s against the mean field's %s (%s%s standard errors)."
        .formatted(
            Spelling.printable(series.name()),
            series.variable(),
            failed.size() == 1 ? "1 record" : failed.size() + " records",
            Numbers.format(failed.get(0).subject().time(), 6),
            Numbers.format(widest.subject().time(), 6),
            Numbers.format(widest.observed(), 4),
            Numbers.format(widest.expected(), 4),
            relative,
            Numbers.format(Math.abs(widest.deviation()), 3));
  }

  private Optional<String> localDispersal() {
    return reference
        .localKernel()
        .map(
            kernel ->
                "local dispersal (%s). Offspring land near their parents, and the mean field ignores space."
                    .formatted(kernel));
  }

  /** Of the population that is most often lost while the mean field keeps it. */
  private Optional<String> extinctions(Judgement judgement, double time) {
    Set<String> kept =
        judgement.comparisons().stream()
            .filter(one -> judgement.fails(one) && one.observed() < one.expected())
            .map(one -> one.subject().series().name())
            .collect(Collectors.toSet());
    return IntStream.range(0, losses.length)
        .filter(i -> kept.contains(populations.get(i)) && lost(i, time) > 0)
        .boxed()
        .max(Comparator.comparingLong(i -> lost(i, time)))
        .map(
            i ->
                "extinctions. By time %s, %s of %s replicates had lost %s, which the mean field keeps."
                    .formatted(
                        Numbers.format(time, 6),
                        Numbers.grouped(lost(i, time)),
                        Numbers.grouped(replicates),
                        Spelling.printable(populations.get(i))));
  }

  private long lost(int population, double time) {
    return Arrays.stream(losses[population], 0, record(time) + 1).sum();
  }

  private Optional<String> fewIndividuals(Judgement judgement, double time) {
    Set<Series> failed =
        judgement.comparisons().stream()
            .filter(judgement::fails)
            .map(one -> one.subject().series())
            .collect(Collectors.toSet());
    return judgement.comparisons().stream()
        .filter(
            one ->
                one.subject().statistic().equals("mean") && failed.contains(one.subject().series()))
        .filter(
            one -> one.subject().time() <= time && individuals(one) > 0 && individuals(one) < FEW)
        .min(Comparator.comparingDouble(this::individuals))
        .map(
            one ->
                "few individuals. At time %s the mean field has %s of %s, and it leaves out chance among so few."
                    .formatted(
                        Numbers.format(one.subject().time(), 6),
                        Numbers.format(individuals(one), 3),
                        Spelling.printable(one.subject().series().name())));
  }

  private double individuals(Comparison one) {
    return one.expected() / reference.grain(one.subject().series());
  }

  private static String percent(double share) {
    return Numbers.format(100 * share, 2) + "%";
  }
}
