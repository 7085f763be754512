package smltocoq.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A named SML text: a file, an input at the prompt or a notebook cell. Compared by identity. */
public final class Source {
  private static final int LARGEST_MEGABYTES = 32;

  private final String name;
  private final String text;
  private final int firstLine;
  private final int[] lineStarts;
  private final Dialect dialect;
  private final boolean library;

  /** Makes a source whose lines all end in a line feed and that has no byte-order mark. */
  public Source(String name, String text) {
    this(name, text, 1);
  }

  /** Makes a source that is a piece of a longer stream, and starts on the given line of it. */
  public Source(String name, String text, int firstLine) {
    this(name, text, firstLine, false);
  }

  private Source(String name, String text, int firstLine, boolean library) {
    this.library = library;
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    this.name = name;
    this.firstLine = firstLine;
    this.text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
    this.lineStarts = lineStarts(this.text);
    this.dialect = Dialect.STANDARD;
  }

  private Source(Source original, Dialect dialect) {
    this.name = original.name;
    this.firstLine = original.firstLine;
    this.text = original.text;
    this.lineStarts = original.lineStarts;
    this.dialect = dialect;
    this.library = original.library;
  }

  /** Makes a source that is part of smltocoq's own library. */
  public static Source ofLibrary(String name, String text) {
    return new Source(name, text, 1, true);
  }

  /** Decodes a file's bytes, whichever of UTF-8, UTF-16 and Latin-1 they are in. */
  public static Source decode(String name, byte[] bytes) {
    return new Source(name, Decoding.decode(bytes));
  }

  /** Reads and decodes a stream, and fails on one that is too long to be a program. */
  public static Source read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes((LARGEST_MEGABYTES << 20) + 1);
    if (bytes.length > LARGEST_MEGABYTES << 20) {
      throw new IOException("it is over the limit of " + LARGEST_MEGABYTES + " MB");
    }
    return decode(name, bytes);
  }

  public String name() {
    return name;
  }

  /** Whether the text is smltocoq's own, and not the user's. */
  public boolean isLibrary() {
    return library;
  }

  public String text() {
    return text;
  }

  /** How the text is read. A session or a batch sets this as it comes to the text. */
  public Dialect dialect() {
    return dialect;
  }

  /** The same text, read in a dialect. */
  public Source in(Dialect other) {
    return other == dialect ? this : new Source(this, other);
  }

  /** The line, counted from 1, that holds the offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return firstLine + (found >= 0 ? found : -found - 2);
  }

  /** The offset's column, counted from 1. */
  public int columnOf(int offset) {
    return offset - lineStarts[lineOf(offset) - firstLine] + 1;
  }

  /** The text of a line, counted from 1, without its line feed. */
  public String line(int line) {
    int next = line - firstLine + 1;
    int end = next < lineStarts.length ? lineStarts[next] - 1 : text.length();
    return text.substring(lineStarts[next - 1], end);
  }

  /** The span of the whole text. */
  public Span span() {
    return new Span(this, 0, text.length());
  }

  @Override
  public String toString() {
    return name;
  }

  private static int[] lineStarts(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      starts.add(i + 1);
    }
    return starts.build().toArray();
  }
}
