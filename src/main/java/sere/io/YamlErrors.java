package sere.io;

import java.util.List;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Turns the YAML parser's complaints into advice. */
final class YamlErrors {
  private YamlErrors() {}

  static InputException explain(
      YamlEngineException e, String text, Place origin, boolean numbered) {
    int line = 0;
    String cause = String.valueOf(e.getMessage());
    if (e instanceof MarkedYamlEngineException marked) {
      line = marked.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
      cause = advice(marked, text.lines().toList(), line);
    } else if (e instanceof ReaderException reader) {
      int offset = Math.max(0, text.indexOf(reader.getCodePoint()));
      line = (int) text.substring(0, offset + 1).lines().count();
      cause = "remove the invisible character U+%04X".formatted(reader.getCodePoint());
    }
    return new InputException(numbered ? origin.atLine(line) : origin, Spelling.printable(cause));
  }

  private static String advice(MarkedYamlEngineException e, List<String> lines, int line) {
    String written = line >= 1 && line <= lines.size() ? lines.get(line - 1) : "";
    String problem = String.valueOf(e.getProblem());
    if (written.matches(" *\t.*") || problem.contains("TAB")) {
      return "YAML does not allow a tab here; use spaces";
    }
    if (problem.contains("mapping values are not allowed")) {
      return "a colon is out of place; check the indentation, or quote text that holds ': '";
    }
    if (problem.contains("escape")) {
      return "a backslash in double quotes starts an escape; write / or use single quotes";
    }
    String start =
        e.getContextMark()
            .filter(mark -> mark.getLine() + 1 != line)
            .map(mark -> " (in the part that starts on line " + (mark.getLine() + 1) + ")")
            .orElse("");
    return "not valid YAML: " + problem + start + "; check brackets, quotes and indentation";
  }
}
