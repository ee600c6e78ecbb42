package sere.cli;

import picocli.CommandLine.Option;
import sere.io.InputException;

/** The option {@code --threads}. */
final class ThreadsOption {
  private static final int MOST = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads to use (default: one for each core). Results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  int count() {
    if (threads < 1 || threads > MOST) {
      throw new InputException("--threads must be from 1 to " + MOST + ", not " + threads);
    }
    return threads;
  }
}
