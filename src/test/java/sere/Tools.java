package sere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.stream.Stream;

/** Programs that some tests need, and that a user's machine may lack. */
public final class Tools {
  private Tools() {}

  /** Skips the test, saying why; but where CI is set, fails it. */
  public static void require(boolean present, String what) {
    if (System.getenv("CI") != null) {
      assertThat(present).as("CI needs " + what).isTrue();
    }
    assumeTrue(present, "needs " + what);
  }

  public static void require(String program) {
    boolean found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, program).canExecute());
    require(found, program + ", which is not on the PATH");
  }
}
