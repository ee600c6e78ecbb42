package sere.model;

/** How the ensemble of one point ended: each series' mean and standard error at the last record. */
public record Outcome<P>(long point, Community<P> community, double[] means, double[] errors) {}
