package sere.model;

import java.util.List;

/**
 * A breakdown that is too fine for every record, such as stems by diameter. It gets a result file
 * of its own, with the ensemble's mean at the end and at the times in {@code output.profiles}.
 *
 * @param columns the columns that tell its rows apart
 * @param rows for each value, the text in those columns
 */
public record Profile(String file, List<String> columns, List<List<String>> rows) {}
