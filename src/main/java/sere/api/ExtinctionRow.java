package sere.api;

/** A row of extinctions.csv: the first time at zero if extinct, and otherwise the end. */
public record ExtinctionRow(
    long point, long replicate, String series, double time, boolean extinct) {}
