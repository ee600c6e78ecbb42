package sere.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sere.io.table.Workbooks.row;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sere.io.InputException;
import sere.io.Problems;
import sere.io.Samples;

class WorkbookTest {
  private static final String HEADER =
      row("<c t='s'><v>0</v></c>", "Colonization", "Initial count");

  private static Path file(Map<String, String> parts) {
    return Samples.file("book.csv", Workbooks.zip(parts));
  }

  private static Path book(String... sheets) {
    return file(Workbooks.parts(sheets));
  }

  @Test
  void readsStoredValuesWhateverTheFileIsCalled() {
    String rows =
        row("Rates")
            + row()
            + HEADER
            + row("Épicéa ", "<c s='2'><v>0.25</v></c>", "<c><f>2*600</f><v>1200</v></c>")
            + row("# a note")
            + row(1.0, 1.125, "<c t='e'><v>#N/A</v></c>")
            + row("#3", "0,5", "<c t='str'><f>IF(1,\"\",2)</f><v></v></c>");
    assertThat(Tables.read(book(rows), Tables.SPECIES))
        .isEqualTo("Épicéa 0.25 1200|1 1.125 -|#3 0.5 -");
  }

  @Test
  void aNoteBesideTheTableIsIgnoredButAShiftIsNot() {
    assertThat(
            Tables.read(
                book(HEADER + row("oak", 1, 2, "check") + row("elm", 3, 4)), Tables.SPECIES))
        .isEqualTo("oak 1 2|elm 3 4");
    assertThatThrownBy(() -> Tables.read(book(HEADER + row("oak", 1, 2, 5)), Tables.SPECIES))
        .hasMessageContaining("give every column a header");
  }

  @Test
  void readsAWorkbookWithoutStyles() {
    Map<String, String> parts = Workbooks.parts(HEADER + row("oak", 1, 2));
    parts.remove("xl/styles.xml");
    assertThat(Tables.read(file(parts), Tables.SPECIES)).isEqualTo("oak 1 2");
  }

  @Test
  void findsTheSheetThatHasTheColumns() {
    Path file =
        book(
            row("name", "what the species is called"),
            HEADER + row("oak", 1, 2),
            HEADER + row("elm", 3, 4));
    Problems problems = new Problems();
    assertThat(Tables.read(file, Tables.SPECIES, problems)).isEqualTo("oak 1 2");
    assertThat(problems.warnings())
        .singleElement()
        .asString()
        .contains("[S3]: has the same columns");
    assertThat(Tables.read(file, onSheet("s3"))).isEqualTo("elm 3 4");
    assertThatThrownBy(() -> Tables.read(file, onSheet("Plots")))
        .hasMessageContaining("choose from S1, S2, S3");
  }

  private static Columns onSheet(String sheet) {
    return new Columns(Tables.SPECIES.keys(), Tables.SPECIES.textual(), Map.of(), sheet);
  }

  @Test
  void warnsOfMergedCells() {
    Map<String, String> parts = Workbooks.parts(HEADER + row("oak", 1, 2) + row("elm", 1));
    parts.replaceAll(
        (name, xml) ->
            xml.replace(
                "</sheetData>", "</sheetData><mergeCell ref='A9:C9'/><mergeCell ref='C2:C3'/>"));
    Problems problems = new Problems();
    Tables.read(file(parts), Tables.SPECIES, problems);
    assertThat(problems.warnings())
        .singleElement()
        .asString()
        .contains("merged cells, such as 'C2:C3'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<c s='1'><v>45413</v></c>|book.csv:2: colonization must be a number (a spreadsheet may have turned it into a date), not '2024-05-01'",
        "<c><f>1/4</f></c>|is a formula with no result",
        "<c><f>1/4</f><v></v></c>|is a formula with no result",
        "<c t='e'><v>#DIV/0!</v></c>|not '#DIV/0!'",
        "<c t='b'><v>1</v></c>|not 'true'",
        "<c t='d'><v>2024-05-01</v></c>|Strict Open XML",
        "1,250|decimal or thousands",
        "<c t='s'><v>2000000000</v></c>|damaged workbook",
        "<c r='FXSHRXW2'><v>1</v></c>|damaged workbook",
        "<c><v>1</c>|damaged workbook"
      })
  void refuses(String cell, String message) {
    assertThatThrownBy(() -> Tables.read(book(HEADER + row("oak", cell)), Tables.SPECIES))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void tellsOtherArchivesApart() {
    assertThatThrownBy(() -> Tables.read(file(Map.of("content.xml", "<ods/>")), Tables.SPECIES))
        .hasMessageContaining("not an .xlsx workbook");
  }
}
