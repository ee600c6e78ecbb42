package sere.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Opens text as people save it: UTF-8, UTF-16 or Windows-1252, any line ends, gzipped or not. */
public final class TextFile {
  private static final int MEBIBYTE = 1 << 20;

  private TextFile() {}

  /** The whole file, with every line ending in a line feed. */
  public static String read(Path file, int mostMebibytes) {
    try (InputStream in = bytes(file)) {
      Charset charset = skipMark(in);
      byte[] bytes = in.readNBytes(mostMebibytes * MEBIBYTE + 1);
      if (bytes.length > mostMebibytes * MEBIBYTE) {
        throw new InputException(
            Place.of(file), "is larger than " + mostMebibytes + " MB, the limit for such a file");
      }
      String text = decode(bytes, charset);
      if (text.indexOf(0) >= 0) {
        throw new InputException(Place.of(file), "is not a text file; save it as plain text");
      }
      return text.replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** For files of numbers that are too large to hold as text. */
  static Reader open(Path file) throws IOException {
    InputStream in = bytes(file);
    return new InputStreamReader(in, skipMark(in));
  }

  static InputException unreadable(Path file, IOException e) {
    String reason = Files.isDirectory(file) ? "it is a folder" : FileErrors.reason(e);
    return new InputException(Place.of(file), "cannot be read: " + reason);
  }

  private static InputStream bytes(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      boolean gzip = startsWith(in, 0x1f, 0x8b);
      return gzip ? new BufferedInputStream(new GZIPInputStream(in)) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Passes over a byte-order mark, and gives the encoding that the first bytes show. */
  private static Charset skipMark(InputStream in) throws IOException {
    if (startsWith(in, 0xef, 0xbb, 0xbf)) {
      in.skipNBytes(3);
      return UTF_8;
    }
    boolean little = startsWith(in, 0xff, 0xfe);
    if (little || startsWith(in, 0xfe, 0xff)) {
      in.skipNBytes(2);
      return little ? UTF_16LE : UTF_16BE;
    }
    return startsWith(in, -1, 0) ? UTF_16LE : startsWith(in, 0, -1) ? UTF_16BE : UTF_8;
  }

  /** Peeks at the first bytes; -1 stands for any but zero. */
  private static boolean startsWith(InputStream in, int... pattern) throws IOException {
    in.mark(pattern.length);
    boolean matches = true;
    for (int wanted : pattern) {
      int found = in.read();
      matches &= wanted < 0 ? found > 0 : found == wanted;
    }
    in.reset();
    return matches;
  }

  private static String decode(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUnicode) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
