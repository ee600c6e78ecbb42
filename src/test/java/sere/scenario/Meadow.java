package sere.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small sound scenario for tests to change. */
public final class Meadow {
  public static final String YAML =
      """
      model: competition-colonization
      seed: 1
      replicates: 12
      time: {end: 10, every: 1}
      habitat: {sites: 400}
      species:
        - {name: oak, colonization: 0.2, mortality: 0.1, initial: 0.2}
        - {name: weed, colonization: 0.8, mortality: 0.1, initial: 0.1}
      """;

  private Meadow() {}

  /** Writes it, with some more lines, as meadow.yaml. */
  public static Path write(Path folder, String more) {
    try {
      return Files.writeString(folder.resolve("meadow.yaml"), YAML + more + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
