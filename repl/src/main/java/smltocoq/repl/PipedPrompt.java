package smltocoq.repl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.session.Completeness;
import smltocoq.session.Input;
import smltocoq.session.Language;
import smltocoq.session.Options;
import smltocoq.session.Session;
import smltocoq.source.FileErrors;
import smltocoq.source.Source;

/** Cuts piped text into the inputs that typing it would give, without prompts or colour. */
final class PipedPrompt implements Prompt {
  private static final Pattern COMMAND = Pattern.compile("\\s*[:%]+[a-z].*");
  private static final Pattern CONTINUATION =
      Pattern.compile("\\s*(\\||(and|andalso|orelse|handle|withtype|where)(?![\\w'])).*");

  private final Host host;
  private final Session session;
  private final Display display;
  private @Nullable BufferedReader lines;
  private @Nullable String peeked;
  private int lineNumber;

  PipedPrompt(Host host, Options options) {
    this.host = host;
    this.session = Session.open(options);
    this.display = Display.plain(host.out(), host.err());
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public Display display() {
    return display;
  }

  @Override
  public Optional<Input> read() {
    try {
      skipBlankLines();
      int firstLine = lineNumber + 1;
      String text = readInput();
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Input.of(session.mode(), new Source(UserFiles.STANDARD_INPUT_NAME, text, firstLine)));
    } catch (IOException failure) {
      throw new UsageError("cannot read standard input: " + FileErrors.reason(failure));
    }
  }

  @Override
  public void close() {
    session.close();
  }

  private String readInput() throws IOException {
    StringBuilder text = new StringBuilder();
    boolean isSml = session.mode() == Language.SML;
    for (String line = peek(); line != null; line = peek()) {
      if (COMMAND.matcher(line).matches()) {
        if (!text.isEmpty()
            && !Character.isWhitespace(line.charAt(0))
            && completeness(text) != Completeness.INCOMPLETE) {
          break;
        }
        isSml &= !text.isEmpty();
      }
      consume();
      text.append(line).append('\n');
      // Asking only where an input could end keeps a long program from being parsed once a line.
      if ((!isSml || line.isBlank() || line.contains(";")) && ends(completeness(text), line)) {
        break;
      }
    }
    return text.toString().stripTrailing();
  }

  private Completeness completeness(StringBuilder text) {
    return session.completeness(session.mode(), text.toString().stripTrailing());
  }

  /** In a file, an empty line may stand between the clauses of a function. */
  private boolean ends(Completeness completeness, String line) throws IOException {
    if (completeness != Completeness.COMPLETE || !line.isBlank()) {
      return completeness == Completeness.TERMINATED;
    }
    String next = reader().ready() ? peek() : null;
    return next == null || !(next.isBlank() || CONTINUATION.matcher(next).matches());
  }

  private void skipBlankLines() throws IOException {
    for (String line = peek(); line != null && line.isBlank(); line = peek()) {
      consume();
    }
  }

  private @Nullable String peek() throws IOException {
    if (peeked == null) {
      String bytes = reader().readLine();
      peeked = bytes == null ? null : Source.decode("", bytes.getBytes(ISO_8859_1)).text();
    }
    return peeked;
  }

  private void consume() {
    peeked = null;
    lineNumber++;
  }

  /** Lines of raw bytes. UTF-16 cannot be cut into lines as bytes, so it is first made UTF-8. */
  private BufferedReader reader() throws IOException {
    if (lines == null) {
      BufferedInputStream in = new BufferedInputStream(host.in());
      in.mark(2);
      int first = in.read();
      boolean isUtf16 = first >= 0xFE || first == 0 || (in.available() > 0 && in.read() == 0);
      in.reset();
      lines =
          new BufferedReader(
              isUtf16
                  ? new StringReader(
                      new String(Source.read("", in).text().getBytes(UTF_8), ISO_8859_1))
                  : new InputStreamReader(in, ISO_8859_1));
    }
    return lines;
  }
}
