package sere.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import sere.io.InputException;
import sere.io.Place;
import sere.io.Problems;
import sere.io.Spelling;

/** An open .xlsx file. */
final class Workbook implements AutoCloseable {
  /** A call into the library, which reports a damaged file with exceptions of many kinds. */
  interface Step<T> {
    T run() throws IOException;
  }

  private final Path file;
  private final ReadableWorkbook book;

  private Workbook(Path file, ReadableWorkbook book) {
    this.file = file;
    this.book = book;
  }

  static Workbook open(Path file, Problems problems) {
    boolean styled = guard(file, () -> WorkbookArchive.check(file, problems));
    ReadingOptions options = new ReadingOptions(styled, false);
    return new Workbook(file, guard(file, () -> new ReadableWorkbook(file.toFile(), options)));
  }

  /** The sheet of this name, or with no name all that a person sees. */
  List<Sheet> sheets(String name) {
    var all = book.getSheets().toList();
    List<Sheet> chosen = new ArrayList<>();
    for (var sheet : all) {
      boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
      if (name.isEmpty() ? visible : name.equalsIgnoreCase(sheet.getName())) {
        String title = Spelling.printable(String.valueOf(sheet.getName()));
        Place place = Place.of(all.size() == 1 ? file : file + "[" + title + "]");
        chosen.add(new WorkbookSheet(file, place, sheet));
      }
    }
    if (chosen.isEmpty()) {
      List<String> names = all.stream().map(sheet -> String.valueOf(sheet.getName())).toList();
      throw new InputException(
          Place.of(file),
          name.isEmpty()
              ? "has no visible sheet"
              : "has no sheet " + Spelling.quote(name) + "; " + Spelling.advice(name, names));
    }
    return chosen;
  }

  static <T> T guard(Path file, Step<T> step) {
    try {
      return step.run();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          Place.of(file), "is a damaged workbook; open it and save it again as .xlsx or CSV");
    }
  }

  @Override
  public void close() {
    guard(
        file,
        () -> {
          book.close();
          return book;
        });
  }
}
