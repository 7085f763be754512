package smltocoq.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/**
 * A command with its argument, or without a command, some code.
 *
 * @param whole the command's name and its argument
 */
record Request(@Nullable Command command, Span argument, Span whole) {
  private static final Pattern COMMAND = Pattern.compile("\\s*+((?:%%|[:%])([A-Za-z]\\w*))[ \\t]*");
  private static final Pattern COMMAND_LINE = Pattern.compile("(?m)^(?:%%|[:%])([a-z]+)\\b");

  /** Cuts an input into requests. One that starts with a command may hold more, a line each. */
  static List<Request> split(Source source) {
    String text = source.text();
    List<Request> requests = new ArrayList<>();
    Matcher head = COMMAND.matcher(text);
    int at = 0;
    while (head.region(at, text.length()).lookingAt()) {
      Span name = new Span(source, head.start(1), head.end(1));
      Command command = Command.named(head.group(2)).orElseThrow(() -> unknown(name));
      int lineEnd = text.indexOf('\n', head.end());
      at = command.takesCode() || lineEnd < 0 ? nextCommand(text, head.end()) : lineEnd;
      Span argument = new Span(source, head.end(), at);
      requests.add(new Request(command, argument, name.to(argument)));
    }
    if (requests.isEmpty() || !text.substring(at).isBlank()) {
      Span rest = new Span(source, at, text.length());
      requests.add(new Request(null, rest, rest));
    }
    return requests;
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

  /** The argument without the semicolon that SML's users add by habit. */
  String word() {
    return argument.text().strip().replaceFirst("\\s*;$", "");
  }

  private static int nextCommand(String text, int from) {
    Matcher line = COMMAND_LINE.matcher(text);
    for (int at = from; line.find(at); at = line.end()) {
      if (Command.named(line.group(1)).isPresent()) {
        return line.start();
      }
    }
    return text.length();
  }

  private static SourceError unknown(Span name) {
    String typed = name.text().replaceFirst("^\\W+", "");
    String start = typed.substring(0, Math.min(2, typed.length()));
    List<String> near =
        Arrays.stream(Command.values())
            .filter(command -> command.word().startsWith(start))
            .map(command -> ":" + command.word())
            .toList();
    return new SourceError(
        name,
        "there is no command " + name.text(),
        near.isEmpty() ? ":help lists them" : "did you mean " + String.join(" or ", near) + "?");
  }
}
