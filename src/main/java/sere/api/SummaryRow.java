package sere.api;

/** A row of summary.csv: one series at one time, over all replicates. NaN is a missing value. */
public record SummaryRow(
    long point,
    double time,
    String variable,
    String series,
    double mean,
    double sd,
    double se,
    double q05,
    double q50,
    double q95,
    double meanField) {}
