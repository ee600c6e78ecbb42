package sere;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import sere.cli.Main;

/** What a command did when it was run in this process. */
public record Sere(int status, String out, String err) {
  public static Sere run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Sere(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public static Sere ok(Object... arguments) {
    Sere result = run(arguments);
    assertThat(result.status).as(result.err).isZero();
    return result;
  }

  /** Runs a command that must refuse its input, and gives the message. */
  public static String refusal(Object... arguments) {
    Sere result = run(arguments);
    assertThat(result.status).as(result.err).isEqualTo(2);
    assertThat(result.err).doesNotContain("Exception", "\tat ");
    return result.err;
  }

  /** The command line for a process of its own. */
  public static List<String> process(List<String> javaOptions, Object... arguments) {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(javaOptions);
    line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(line::add);
    return line;
  }

  /** The rows of a result file, by column name. */
  public static List<Map<String, String>> rows(Path csv) {
    try {
      return rows(Files.readString(csv));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Map<String, String>> rows(String csv) {
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get())) {
      return parser.stream().map(CSVRecord::toMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every CSV file and map of a result folder, by its path there. */
  public static Map<String, String> results(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      Map<String, String> texts = new TreeMap<>();
      for (Path file : files.toList()) {
        String name = folder.relativize(file).toString();
        if (name.matches(".*\\.(csv|asc)") && !name.startsWith("journal")) {
          texts.put(name, Files.readString(file, StandardCharsets.ISO_8859_1));
        }
      }
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
