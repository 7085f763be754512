package smltocoq.repl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Source;

/** The lines of a pipe in any encoding that a file may have, each as soon as it arrives. */
final class PipedLines {
  private final InputStream pipe;
  private final List<String> ahead = new ArrayList<>();
  private @Nullable BufferedReader byteLines;
  private int taken;

  PipedLines(InputStream pipe) {
    this.pipe = pipe;
  }

  /** The number of the next line, counted from 1. */
  int number() {
    return taken + 1;
  }

  /** Waits for the next line; null at the end. */
  @Nullable String peek() throws IOException {
    return ahead.isEmpty() && !readAhead() ? null : ahead.get(0);
  }

  /** Moves past the line that {@link #peek} gave. */
  void advance() {
    ahead.remove(0);
    taken++;
  }

  /** The line so far beyond the next, if it has arrived already. */
  @Nullable String arrived(int distance) throws IOException {
    while (ahead.size() <= distance) {
      if (!byteLines().ready() || !readAhead()) {
        return null;
      }
    }
    return ahead.get(distance);
  }

  private boolean readAhead() throws IOException {
    String bytes = byteLines().readLine();
    return bytes != null && ahead.add(Source.decode("", bytes.getBytes(ISO_8859_1)).text());
  }

  /** UTF-16 cannot be cut into lines as bytes, so it is first made UTF-8. */
  private BufferedReader byteLines() throws IOException {
    if (byteLines == null) {
      BufferedInputStream in = new BufferedInputStream(pipe);
      in.mark(2);
      int first = in.read();
      boolean isUtf16 = first >= 0xFE || first == 0 || (in.available() > 0 && in.read() == 0);
      in.reset();
      byteLines =
          new BufferedReader(
              isUtf16
                  ? new StringReader(
                      new String(Source.read("", in).text().getBytes(UTF_8), ISO_8859_1))
                  : new InputStreamReader(in, ISO_8859_1));
    }
    return byteLines;
  }
}
