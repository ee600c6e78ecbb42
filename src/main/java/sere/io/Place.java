package sere.io;

/** Where something was written: a file and a line, or (line 0) a whole file or an option. */
public record Place(String source, long line) {
  public static Place of(Object source) {
    return new Place(source.toString(), 0);
  }

  public Place atLine(long number) {
    return new Place(source, number);
  }

  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
