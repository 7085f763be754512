package smltocoq.repl;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import smltocoq.parse.Lexeme;
import smltocoq.session.Input;
import smltocoq.session.Language;
import smltocoq.session.Options;
import smltocoq.session.Session;
import smltocoq.source.FileErrors;

/** Cuts piped text into the inputs that typing it would give, without prompts or colour. */
final class PipedPrompt implements Prompt {
  private static final Set<String> CONTINUATIONS =
      Set.of("|", "and", "andalso", "orelse", "handle", "withtype", "where");
  private static final int LOOKAHEAD_LINES = 100;

  private final Session session;
  private final Display display;
  private final InputCutter cutter;
  private final PipedLines lines;

  PipedPrompt(Host host, Options options) {
    this.session = Session.open(options);
    this.display = Display.plain(host.out(), host.err());
    this.cutter = new InputCutter(session);
    this.lines = new PipedLines(host.in());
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
      int firstLine = lines.number();
      String text = readInput();
      return text.isEmpty() ? Optional.empty() : Optional.of(cutter.input(text, firstLine));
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
    for (String line = lines.peek(); line != null; line = lines.peek()) {
      if (cutter.startsAfresh(text, line)) {
        break;
      }
      isSml &= !(text.isEmpty() && InputCutter.isCommand(line));
      lines.advance();
      text.append(line).append('\n');
      // Asking only where an input could end keeps a long program from being parsed once a line.
      boolean mayEnd = line.isBlank() || line.contains(";") || line.strip().endsWith(".");
      if ((!isSml || mayEnd) && endsAt(line, text)) {
        break;
      }
    }
    return text.toString().stripTrailing();
  }

  private boolean endsAt(String line, CharSequence text) throws IOException {
    return switch (cutter.completeness(text)) {
      case TERMINATED -> true;
      case COMPLETE -> line.isBlank() && !goesOn();
      case INCOMPLETE -> false;
    };
  }

  /** In a file, empty lines and comments may stand between the clauses of a function. */
  private boolean goesOn() throws IOException {
    StringBuilder coming = new StringBuilder();
    for (int distance = 0; distance < LOOKAHEAD_LINES; distance++) {
      String line = lines.arrived(distance);
      if (line == null) {
        break;
      }
      for (Lexeme lexeme : Lexeme.scan(coming.append(line).append('\n').toString())) {
        if (lexeme.kind() != Lexeme.Kind.COMMENT) {
          return CONTINUATIONS.contains(coming.substring(lexeme.start(), lexeme.end()));
        }
      }
    }
    return false;
  }

  private void skipBlankLines() throws IOException {
    for (String line = lines.peek(); line != null && line.isBlank(); line = lines.peek()) {
      lines.advance();
    }
  }
}
