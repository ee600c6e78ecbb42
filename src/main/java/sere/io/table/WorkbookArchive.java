package sere.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import sere.io.InputException;
import sere.io.Memory;
import sere.io.Place;
import sere.io.Problems;
import sere.io.Spelling;

/**
 * Looks through a workbook for what the library takes on trust: sizes, checksums, and references
 * for which it would fill the heap. It also finds merged cells, which the library does not show.
 */
final class WorkbookArchive {
  private static final long MEBIBYTE = 1 << 20;
  private static final long MOST_UNPACKED_MEBIBYTES = 1024;

  /** Far more than the library needs for each byte of the text that it keeps in memory. */
  private static final int HEAP_PER_TEXT_BYTE = 4;

  private WorkbookArchive() {}

  /** Refuses an archive that is no sound workbook, and tells whether it has cell formats. */
  static boolean check(Path file, Problems problems) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> parts =
          zip.stream().filter(p -> p.getName().matches("(?i).*\\.(xml|rels)")).toList();
      if (parts.stream()
          .noneMatch(part -> part.getName().matches("(?i)(.*/)?workbook\\d*\\.xml"))) {
        throw new InputException(
            Place.of(file),
            "is an archive but not an .xlsx workbook; unpack it, or save the table as .xlsx or CSV");
      }
      if (parts.stream().mapToDouble(ZipEntry::getSize).sum()
          > MOST_UNPACKED_MEBIBYTES * MEBIBYTE) {
        throw new InputException(
            Place.of(file),
            "unpacks to more than " + MOST_UNPACKED_MEBIBYTES + " MB, the limit for a workbook");
      }
      long text = parts.stream().filter(part -> !isSheet(part)).mapToLong(ZipEntry::getSize).sum();
      Memory.require(Place.of(file), text, HEAP_PER_TEXT_BYTE, "bytes of text in the workbook");
      for (ZipEntry part : parts) {
        verify(zip, part);
        if (isSheet(part)) {
          try (InputStream in = zip.getInputStream(part)) {
            checkSheet(in, text, Place.of(file), problems);
          } catch (XMLStreamException e) {
            throw new IOException(e);
          }
        }
      }
      return parts.stream().anyMatch(part -> part.getName().matches("(?i)(.*/)?styles\\d*\\.xml"));
    }
  }

  private static boolean isSheet(ZipEntry part) {
    return part.getName().matches("(?i)(.*/)?worksheets/[^/]*\\.xml");
  }

  private static void verify(ZipFile zip, ZipEntry part) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
      byte[] buffer = new byte[1 << 16];
      long left = part.getSize();
      for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
        left -= count;
      }
      if (left != 0 || in.getChecksum().getValue() != part.getCrc()) {
        throw new IOException("wrong size or checksum");
      }
    }
  }

  private static void checkSheet(InputStream in, long textBytes, Place file, Problems problems)
      throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(in);
    boolean sharedText = false;
    boolean warned = false;
    while (xml.hasNext()) {
      String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equals("c")) {
        sharedText = attribute(xml, "t").equals("s");
        if (attribute(xml, "t").equals("d")) {
          throw new InputException(
              file,
              "holds dates in the Strict Open XML form; save it as a plain .xlsx workbook or as CSV");
        }
        String address = attribute(xml, "r");
        if (address.chars().filter(c -> c > '9').count() > 3) {
          throw new XMLStreamException("no such column");
        }
      } else if (element.equals("v") && sharedText) {
        String index = xml.getElementText();
        if (!index.isEmpty() && Long.parseLong(index) > textBytes / "<si/>".length()) {
          throw new XMLStreamException("no such text");
        }
      } else if (element.equals("mergeCell") && !warned && spansRows(attribute(xml, "ref"))) {
        warned = true;
        problems.warn(
            file,
            "merged cells, such as %s, give their value to their first row only"
                .formatted(Spelling.quote(attribute(xml, "ref"))));
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private static boolean spansRows(String range) {
    return !range.matches("[A-Z]+(\\d+)(:[A-Z]+\\1)?");
  }
}
