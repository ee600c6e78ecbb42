/**
 * Sere for Java programs. These types keep working from release to release; every other package is
 * internal.
 *
 * <pre>{@code
 * Results results = Experiment.load(Path.of("prairie.yaml")).withSeed(7).run(Path.of("out"));
 * try (Stream<SummaryRow> rows = results.summary()) {
 *   rows.filter(row -> row.time() == 200).forEach(System.out::println);
 * }
 * }</pre>
 */
@NullMarked
package sere.api;

import org.jspecify.annotations.NullMarked;
