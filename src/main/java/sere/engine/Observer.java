package sere.engine;

/** Is told when a replicate reaches the time of a record or of a map. */
@FunctionalInterface
public interface Observer {
  void record(int index, double[] values);

  default void map(double time) {}
}
