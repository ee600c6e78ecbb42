package sere.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Standard output and standard error. */
public final class Terminal {
  private Terminal() {}

  /** UTF-8 in every locale, so that redirected CSV is the same as that in a result folder. */
  public static PrintWriter writer(FileDescriptor stream) {
    Writer bytes = new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    return new PrintWriter(new BufferedWriter(bytes), true);
  }

  /** Whether a person is watching standard error. The launcher can tell; Java 17 must guess. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isWatched() {
    String told = System.getProperty("sere.terminal");
    return told != null ? Boolean.parseBoolean(told) : System.console() != null;
  }
}
