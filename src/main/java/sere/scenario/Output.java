package sere.scenario;

import java.util.List;

/**
 * What a run keeps besides its summary.
 *
 * @param profiles the records, by position, at which the model's profiles are taken
 */
public record Output(boolean trajectories, List<Integer> profiles) {}
