package sere.io.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Makes small .xlsx files. Style 1 is a date, style 2 a percentage, and shared text 0 is "name".
 */
public final class Workbooks {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** A row of cells: numbers, text, or the XML of a cell. */
  public static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(
            cell ->
                cell instanceof Number
                    ? "<c><v>" + cell + "</v></c>"
                    : cell.toString().startsWith("<")
                        ? cell.toString()
                        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
        .collect(Collectors.joining("", "<row>", "</row>"));
  }

  /** The parts of a workbook whose sheets, named S1, S2 and so on, have these rows. */
  public static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
      list.append("<sheet name='S%d' sheetId='%d' r:id='r%d'/>".formatted(i, i, i));
      links.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(i, i));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + type("workbook", "sheet.main")
            + type("styles", "styles")
            + type("sharedStrings", "sharedStrings")
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/sharedStrings.xml", "<sst><si><t>name</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]0%\" a year\"'/></numFmts><cellXfs>"
            + "<xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    return parts;
  }

  private static String type(String part, String kind) {
    return "<Override PartName='/xl/" + part + ".xml' ContentType='" + TYPE + kind + "+xml'/>";
  }

  public static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
