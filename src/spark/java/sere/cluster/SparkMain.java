package sere.cluster;

import java.io.FileDescriptor;
import sere.cli.Main;
import sere.cli.Terminal;

/** The entry for spark-submit. It takes the same commands and options as {@code sere}. */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] arguments) {
    System.exit(
        Main.run(
            arguments,
            Terminal.writer(FileDescriptor.out),
            Terminal.writer(FileDescriptor.err),
            threads -> new SparkRunner()));
  }
}
