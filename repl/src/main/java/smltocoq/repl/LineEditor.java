package smltocoq.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.Reference;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import smltocoq.session.Code;
import smltocoq.session.Completion;
import smltocoq.session.Language;
import smltocoq.session.Session;
import smltocoq.source.Printable;

/** Teaches JLine where an input ends, and how to complete and highlight it. */
final class LineEditor implements Parser {
  private static final String TAB_WIDGET = "indent-or-complete";
  private static final int HISTORY_SIZE = 2_000;
  private static final int LONGEST_HIGHLIGHTED = 20_000;

  private final Session session;
  private final InputCutter cutter;

  private LineEditor(Session session) {
    this.session = session;
    this.cutter = new InputCutter(session);
  }

  /** The command that a newcomer means by a bare word; any other text as it is. */
  static String spelledOut(String text) {
    return switch (text) {
      case "help", "?" -> ":help";
      case "quit", "exit" -> ":quit";
      default -> text;
    };
  }

  static LineReader create(Terminal terminal, Session session, Host host) {
    LineEditor editor = new LineEditor(session);
    LineReader reader =
        LineReaderBuilder.builder()
            .appName("smltocoq")
            .terminal(terminal)
            .parser(editor)
            .completer((unused, line, candidates) -> editor.complete(line, candidates))
            .highlighter(host.allowsColour() ? editor.new Highlighter() : new DefaultHighlighter())
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "...> ")
            .variable(LineReader.HISTORY_SIZE, HISTORY_SIZE)
            .variable(LineReader.BLINK_MATCHING_PAREN, 0)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
            .build();
    historyFile(host).ifPresent(file -> reader.setVariable(LineReader.HISTORY_FILE, file));
    if (!host.allowsColour()) {
      for (String style :
          List.of(
              LineReader.COMPLETION_STYLE_STARTING,
              LineReader.COMPLETION_STYLE_BACKGROUND,
              LineReader.COMPLETION_STYLE_LIST_BACKGROUND)) {
        reader.setVariable(style, "default");
      }
    }
    reader.getWidgets().put(TAB_WIDGET, () -> indentOrComplete(reader));
    Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN))
        .bind(new Reference(TAB_WIDGET), "\t");
    return reader;
  }

  /** Without a writable home, history lasts for this run. */
  private static Optional<Path> historyFile(Host host) {
    try {
      Path folder = Files.createDirectories(host.stateFolder());
      return Optional.of(folder)
          .filter(Files::isWritable)
          .map(writable -> writable.resolve("history"));
    } catch (IOException unwritable) {
      return Optional.empty();
    }
  }

  private static boolean indentOrComplete(LineReader reader) {
    String before = reader.getBuffer().upToCursor();
    if (before.isEmpty()
        || (Character.isWhitespace(before.charAt(before.length() - 1))
            && !before.startsWith(":"))) {
      reader.getBuffer().write("  ");
      return true;
    }
    // Not callWidget, which would swallow a Ctrl-C typed while the candidates are listed.
    return Objects.requireNonNull(reader.getWidgets().get(LineReader.COMPLETE_WORD)).apply();
  }

  @Override
  public ParsedLine parse(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !isReady(text)) {
      throw new EOFError(-1, -1, "the input goes on");
    }
    return new Line(
        text,
        cursor,
        context == ParseContext.COMPLETE
            ? session.complete(cutter.languageOf(text), text, cursor)
            : new Completion(cursor, cursor, List.of()));
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  /** Three empty lines submit even an unfinished input, so that the user learns what it lacks. */
  private boolean isReady(String text) {
    if (text.isBlank()) {
      return true;
    }
    String code = text.stripTrailing();
    List<String> pieces = cutter.cut(spelledOut(code));
    long emptyLines = text.substring(code.length()).chars().filter(c -> c == '\n').count();
    return switch (cutter.completeness(pieces.get(pieces.size() - 1))) {
      case TERMINATED -> true;
      case COMPLETE -> emptyLines >= 1 || isCoqByMistake(code);
      case INCOMPLETE -> emptyLines >= 3;
    };
  }

  /** No SML ends in a full stop, and the error for one says how to reach Coq. */
  private static boolean isCoqByMistake(String code) {
    return code.endsWith(".");
  }

  private void complete(ParsedLine parsed, List<Candidate> candidates) {
    if (parsed instanceof Line line) {
      for (String word : line.completion().candidates()) {
        candidates.add(new Candidate(word, Printable.escape(word), null, null, null, null, false));
      }
    }
  }

  /** An input, seen as the one word that completion would replace. */
  private record Line(String line, int cursor, Completion completion)
      implements CompletingParsedLine {
    @Override
    public String word() {
      return line.substring(completion.start(), cursor);
    }

    @Override
    public int wordCursor() {
      return cursor - completion.start();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor();
    }

    @Override
    public int rawWordLength() {
      return wordCursor();
    }
  }

  /**
   * Leaves history searches and control characters to JLine, which marks them. An empty line is
   * left too, so that the first prompt does not wait for the lexer to load.
   */
  private final class Highlighter extends DefaultHighlighter {
    @Override
    public AttributedString highlight(LineReader reader, String text) {
      if (text.isEmpty()
          || reader.getSearchTerm() != null
          || text.length() > LONGEST_HIGHLIGHTED
          || !Printable.escape(text).equals(text)) {
        return super.highlight(reader, text);
      }
      return Colours.highlight(
          new Code(text.startsWith(":coq") ? Language.COQ : cutter.languageOf(text), text));
    }
  }
}
