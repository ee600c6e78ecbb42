package sere.model;

/** A quantity estimated from simulated plots, with its standard error and its true value. */
public record Measurement(long point, String quantity, double value, double error, double truth) {}
