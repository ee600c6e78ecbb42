package sere;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Runs other programs for the tests of what a user installs. */
final class Shell {
  private Shell() {}

  /** Runs a command that must succeed, and gives its standard output. */
  static String run(Path directory, Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    Path errors = Files.createTempFile("sere", ".log");
    ProcessBuilder builder = new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    builder.environment().putAll(environment);
    Process process = builder.directory(directory.toFile()).redirectError(errors.toFile()).start();
    try {
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor())
          .as("%s%n%s%s", builder.command(), out, Files.readString(errors))
          .isZero();
      return out;
    } finally {
      process.destroyForcibly();
      Files.delete(errors);
    }
  }
}
