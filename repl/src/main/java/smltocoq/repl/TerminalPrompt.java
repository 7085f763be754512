package smltocoq.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOError;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.logging.LogManager;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import smltocoq.session.Input;
import smltocoq.session.Language;
import smltocoq.session.Options;
import smltocoq.session.Session;
import smltocoq.source.FileErrors;
import smltocoq.source.Printable;

/** The prompt at a terminal. */
final class TerminalPrompt implements Prompt {
  private static final int DEFAULT_WIDTH = 80;
  private static final String HELP_HINT = ":help lists the commands.";

  private final Terminal terminal;
  private final Session session;
  private final Display display;
  private final InputCutter cutter;
  private final LineReader reader;

  /** The rest of a pasted block that held commands. */
  private final Queue<String> waiting = new ArrayDeque<>();

  TerminalPrompt(Terminal terminal, Host host, Options options) {
    this.terminal = terminal;
    this.session =
        Session.open(
            options
                .withColumns(this::width)
                .withConfirmation(question -> confirm(terminal, question)));
    this.display =
        new Display(
            host.out(),
            host.err(),
            new TerminalText(this::width, host.allowsColour()),
            this::width);
    this.cutter = new InputCutter(session);
    this.reader = LineEditor.create(terminal, session, host);
    terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
    String greeting = Version.line() + ". End an input with ; or an empty line.";
    String gap = greeting.length() + HELP_HINT.length() < width() ? " " : "\n";
    host.out().line(greeting + gap + HELP_HINT);
  }

  static TerminalPrompt open(Host host, Options options) {
    TerminalPrompt prompt = new TerminalPrompt(systemTerminal(), host, options);
    prompt.session.expectTyping();
    WarmUp.soon();
    return prompt;
  }

  static Terminal systemTerminal() {
    // JLine copes with a terminal that this machine has no description of, but logs a stack trace.
    LogManager.getLogManager().reset();
    try {
      return TerminalBuilder.builder()
          .system(true)
          .ffm(false)
          .jansi(false)
          .jna(false)
          .dumb(true)
          .encoding(UTF_8)
          .build();
    } catch (IOException failure) {
      throw new UsageError("cannot use this terminal: " + FileErrors.reason(failure));
    }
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
    while (waiting.isEmpty()) {
      try {
        String text = reader.readLine(session.mode() == Language.COQ ? "coq> " : "sml> ");
        waiting.addAll(cutter.cut(LineEditor.spelledOut(text.stripTrailing())));
        waiting.removeIf(String::isBlank);
      } catch (UserInterruptException discarded) {
        // Ctrl-C drops what was typed, and the loop prompts again.
      } catch (EndOfFileException | IOError ended) {
        return Optional.empty();
      }
    }
    return Optional.of(cutter.input(waiting.remove(), 1));
  }

  @Override
  public void close() {
    session.close();
    try {
      terminal.close();
    } catch (IOException hungUp) {
      // A terminal that has gone has no modes to restore.
    }
  }

  private int width() {
    return terminal.getWidth() > 0 ? terminal.getWidth() : DEFAULT_WIDTH;
  }

  private static boolean confirm(Terminal terminal, String question) {
    try {
      LineReader plain =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .build();
      return plain
          .readLine(Printable.escape(question).replace("%", "%%") + " [y/N] ")
          .strip()
          .matches("(?i)y(es)?");
    } catch (UserInterruptException | EndOfFileException declined) {
      return false;
    }
  }
}
