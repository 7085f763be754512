package smltocoq.session.commands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.Sentences;
import smltocoq.parse.Parser;
import smltocoq.session.Completeness;
import smltocoq.session.Language;
import smltocoq.session.run.MisplacedCoq;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/**
 * A command with its argument, or without a command, some code.
 *
 * @param whole the command's name and its argument
 */
public record Request(@Nullable SessionCommand command, Span argument, Span whole) {
  private static final Pattern COMMAND = Pattern.compile("\\s*+((?:%%|[:%])([A-Za-z]\\w*))[ \\t]*");
  private static final Pattern COMMAND_LINE = Pattern.compile("(?m)^(?:%%|[:%])([a-z]+)\\b");

  /** Only those before the expression, in which {@code --} may be an operator. */
  private static final Pattern STEP_OPTIONS =
      Pattern.compile("(?:\\s*--[a-z]+(?:[ =]+\\S+)?)*\\s*");

  private static final Pattern FLAG = Pattern.compile("(?<!\\S)--[a-z-]+");
  private static final Set<Cause> READING =
      Set.of(Cause.SYNTAX, Cause.UNBOUND_VALUE, Cause.UNBOUND_OTHER);

  /** Cuts an input into requests. One that starts with a command may hold more, a line each. */
  static List<Request> split(Source source) {
    String text = source.text();
    List<Request> requests = new ArrayList<>();
    Matcher head = COMMAND.matcher(text);
    int at = 0;
    while (head.region(at, text.length()).lookingAt()) {
      Span name = new Span(source, head.start(1), head.end(1));
      SessionCommand command = abbreviated(head.group(2), name);
      int lineEnd = text.indexOf('\n', head.end());
      at = command.takesCode() || lineEnd < 0 ? nextCommand(text, head.end()) : lineEnd;
      Span argument = new Span(source, head.end(), at);
      Request request = new Request(command, argument, name.to(argument));
      if (!command.takesArguments() && !argument.text().matches("[\\s;.]*")) {
        throw request.misuse(name.text() + " takes no argument");
      }
      requests.add(request);
    }
    if (requests.isEmpty() || !text.substring(at).isBlank()) {
      Span rest = new Span(source, at, text.length());
      requests.add(new Request(null, rest, rest));
    }
    return requests;
  }

  /** The request without the options that come before the expression of a {@code :step}. */
  Request withoutOptions() {
    Matcher options = STEP_OPTIONS.matcher(argument.text());
    int length = command == SessionCommand.STEP && options.lookingAt() ? options.end() : 0;
    return new Request(
        command, new Span(argument.source(), argument.start() + length, argument.end()), whole);
  }

  /** The argument as a text of its own, in which everything keeps its line and column. */
  Source argumentSource() {
    Source source = argument.source();
    if (argument.start() == 0) {
      return source;
    }
    String blanks = source.text().substring(0, argument.start()).replaceAll("[^\\n]", " ");
    return new Source(source.name(), blanks + argument.text(), source.lineOf(0));
  }

  /** The argument without its flags, and without the semicolon that SML's users add by habit. */
  String word() {
    return FLAG.matcher(argument.text()).replaceAll("").strip().replaceFirst("\\s*;$", "");
  }

  /** The place of {@link #word}, which the command cannot do without. */
  Span required() {
    if (word().isEmpty()) {
      throw misuse("this command needs an argument");
    }
    int start = argument.start() + Math.max(0, argument.text().indexOf(word()));
    return new Span(argument.source(), start, start + word().length());
  }

  /** A file's name, which may be in quotes. */
  String file() {
    required();
    return word().replaceFirst("^\"(.*)\"$", "$1");
  }

  /** The flags that were given, which must be among those known. */
  Set<String> flags(String... known) {
    Set<String> given = new HashSet<>();
    Matcher flag = FLAG.matcher(argument.text());
    while (flag.find()) {
      if (!List.of(known).contains(flag.group())) {
        throw misuse("there is no option " + flag.group());
      }
      given.add(flag.group());
    }
    return given;
  }

  SourceError misuse(String message) {
    return new SourceError(
        Cause.COMMAND, whole, message, command == null ? "see :help" : "use " + command.usage());
  }

  /** An error in this code, or a better one if it comes of a command on a later line. */
  SourceError explain(SourceError error) {
    Span fault = error.diagnostic().span();
    String text = argument.source().text();
    if (command != null
        || !READING.contains(error.diagnostic().cause())
        || !fault.source().name().equals(argument.source().name())) {
      return error;
    }
    int start = nextCommand(text, argument.start());
    Matcher line = COMMAND_LINE.matcher(text).region(start, text.length());
    return (line.lookingAt()
            && fault.start() >= start
            && (fault.start() < line.end() || line.group().startsWith("%%")))
        ? new SourceError(
            Cause.COMMAND,
            new Span(argument.source(), start, line.end()),
            "this command is read as part of the code before it",
            "give it a cell or an input of its own, or start this one with %sml")
        : error;
  }

  /** The language of the code with which a text ends. */
  static Language languageAtEnd(Language language, String text) {
    return last(text).map(request -> request.language(language)).orElse(language);
  }

  public static Completeness completeness(Language language, String text) {
    return last(text)
        .map(last -> last.withoutOptions().completeness(language))
        .orElse(Completeness.TERMINATED);
  }

  public static boolean isInvalid(Language language, String text) {
    try {
      return split(new Source("", text)).stream()
          .anyMatch(each -> each.withoutOptions().isInvalidSml(language));
    } catch (SourceError mistaken) {
      return true;
    }
  }

  private boolean isInvalidSml(Language otherwise) {
    boolean isCode = command == null || (command.takesCode() && command != SessionCommand.PROVE);
    if (!isCode || language(otherwise) == Language.COQ) {
      return false;
    }
    // Further lines can mend only the text's last request.
    boolean isLast = argument.end() == argument.source().text().length();
    return !Parser.isProgram(argument.text()) && (!isLast || Parser.isComplete(argument.text()));
  }

  private Completeness completeness(Language otherwise) {
    String code = argument.text();
    if (code.isBlank() || (command != null && !command.takesCode())) {
      return Completeness.TERMINATED;
    } else if (command == SessionCommand.PROVE || language(otherwise) == Language.COQ) {
      String sentences =
          command == SessionCommand.PROVE ? code.strip().replaceFirst("\\S+", "") : code;
      return Sentences.split(sentences).isFinished()
          ? Completeness.TERMINATED
          : Completeness.INCOMPLETE;
    } else if (!Parser.isComplete(code)) {
      return Completeness.INCOMPLETE;
    }
    return command != null || Parser.endsWithSemicolon(code) || MisplacedCoq.isSentence(code)
        ? Completeness.TERMINATED
        : Completeness.COMPLETE;
  }

  private Language language(Language otherwise) {
    if (command == null) {
      return otherwise;
    }
    boolean inProof = command == SessionCommand.PROVE && argument.text().matches("(?s)\\S+\\s.*");
    return command == SessionCommand.COQ || inProof ? Language.COQ : Language.SML;
  }

  /** Empty if a command is unknown or misused; submitting the text will say so. */
  private static Optional<Request> last(String text) {
    try {
      List<Request> requests = split(new Source("", text));
      return Optional.of(requests.get(requests.size() - 1));
    } catch (SourceError mistaken) {
      return Optional.empty();
    }
  }

  private static int nextCommand(String text, int from) {
    Matcher line = COMMAND_LINE.matcher(text);
    for (int at = from; line.find(at); at = line.end()) {
      if (SessionCommand.named(line.group(1)).isPresent()) {
        return line.start();
      }
    }
    return text.length();
  }

  /** The one command that the letters stand for. */
  static SessionCommand abbreviated(String typed, Span name) {
    List<SessionCommand> candidates = SessionCommand.abbreviatedAs(typed);
    if (candidates.isEmpty()) {
      List<SessionCommand> near =
          SessionCommand.startingWith(typed.substring(0, Math.min(2, typed.length())));
      throw new SourceError(
          Cause.COMMAND, name, "there is no command " + name.text(), suggestion(near));
    } else if (candidates.size() > 1) {
      throw new SourceError(
          Cause.COMMAND,
          name,
          "several commands start with " + name.text(),
          suggestion(candidates));
    }
    return candidates.get(0);
  }

  private static String suggestion(List<SessionCommand> commands) {
    List<String> names = commands.stream().map(command -> ":" + command.word()).toList();
    return names.isEmpty()
        ? ":help lists them"
        : "did you mean " + String.join(" or ", names) + "?";
  }
}
