package sere.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Damages sound files at random. Whatever the bytes, a reader must give a result or a clear error.
 * The properties sere.fuzz.times and sere.fuzz.seed make a run longer or different; a longer one
 * also takes two seconds of work on one file for a fault.
 */
public final class Fuzz {
  private static final int TIMES = Integer.getInteger("sere.fuzz.times", 1);
  private static final long SEED = Long.getLong("sere.fuzz.seed", 1);

  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  /** Text that readers give a meaning to. */
  public static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "2",
          "0.5",
          "1e-320",
          "1e-9",
          "1e12",
          "1e308",
          "1e999",
          "2147483647",
          "2147483648",
          "9223372036854775807",
          "1,000",
          "1.000",
          "NA",
          "nan",
          "inf",
          "\"",
          "#",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\0",
          "é",
          "\ufeff",
          ": ",
          "- ",
          "[",
          "]",
          "{",
          "}",
          "&a ",
          "*a",
          "!",
          "%s",
          "\\",
          "'",
          "|");

  private Fuzz() {}

  /**
   * Reads damaged copies of samples. Some must be accepted and some refused, or little is tried.
   */
  public static void run(
      String name, int tries, Function<SplittableRandom, byte[]> files, Consumer<Path> reader) {
    assertTimeoutPreemptively(
        Duration.ofMinutes(2L * TIMES),
        () -> tryAll(name, tries, files, reader),
        () -> "a reader hangs on " + name);
  }

  private static void tryAll(
      String name, int tries, Function<SplittableRandom, byte[]> files, Consumer<Path> reader) {
    SplittableRandom random = new SplittableRandom(SEED);
    Map<String, Throwable> faults = new LinkedHashMap<>();
    int accepted = 0;
    for (int i = 0; i < tries * TIMES; i++) {
      byte[] bytes = files.apply(random);
      Path file = Samples.file(name, bytes);
      try {
        long start = CLOCK.getCurrentThreadCpuTime();
        accepted += accepts(file, reader) ? 1 : 0;
        if (TIMES > 1) {
          assertThat(Duration.ofNanos(CLOCK.getCurrentThreadCpuTime() - start))
              .isLessThan(Duration.ofSeconds(2));
        }
      } catch (RuntimeException | Error e) {
        String kind =
            e.getClass()
                + " "
                + Arrays.stream(e.getStackTrace())
                    .filter(at -> at.getClassName().startsWith("sere."))
                    .findFirst();
        String input =
            new String(bytes, StandardCharsets.UTF_8).replaceAll("[\\p{Cc}&&[^\n]]", "?");
        faults.putIfAbsent(
            kind,
            new AssertionError("try " + i + ", " + kind + ": " + e.getMessage() + "\n" + input, e));
      }
    }
    assertThat(faults.values()).map(Throwable::getMessage).isEmpty();
    assertThat(accepted).isStrictlyBetween(0, tries * TIMES);
  }

  private static boolean accepts(Path file, Consumer<Path> reader) {
    try {
      reader.accept(file);
      return true;
    } catch (InputException e) {
      assertThat(e.getMessage())
          .startsWith(file.getRoot().toString())
          .doesNotContain("Exception", "java.")
          .doesNotContainPattern("[\\p{Cc}&&[^\n]]")
          .hasSizeLessThan(20_000);
      return false;
    }
  }

  public static <T> T pick(List<T> items, SplittableRandom random) {
    return items.get(random.nextInt(items.size()));
  }

  /** One to three changes: bytes overwritten, or a stretch dropped, repeated or replaced. */
  public static byte[] damage(byte[] sample, SplittableRandom random) {
    byte[] bytes = sample.clone();
    for (int left = random.nextInt(1, 4); left > 0 && bytes.length > 0; left--) {
      int from = random.nextInt(bytes.length);
      int to = Math.min(bytes.length, from + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> bytes[from] = (byte) random.nextInt(256);
        case 1 -> bytes[from] = (byte) (bytes[from] ^ (1 << random.nextInt(8)));
        case 2 -> Arrays.fill(bytes, from, Math.min(to, from + 4), (byte) -random.nextInt(2));
        case 3 ->
            bytes = splice(bytes, from, random.nextInt(4) == 0 ? bytes.length : to, new byte[0]);
        case 4 -> bytes = splice(bytes, from, from, Arrays.copyOfRange(bytes, from, to));
        default ->
            bytes =
                splice(
                    bytes,
                    from,
                    Math.min(to, from + random.nextInt(3)),
                    pick(WORDS, random).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes;
  }

  private static byte[] splice(byte[] bytes, int from, int to, byte[] middle) {
    return ByteBuffer.allocate(bytes.length - (to - from) + middle.length)
        .put(bytes, 0, from)
        .put(middle)
        .put(bytes, to, bytes.length - to)
        .array();
  }
}
