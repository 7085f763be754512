package smltocoq.repl;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smltocoq.session.Options;
import smltocoq.source.Dialect;
import smltocoq.source.Printable;

/** A parsed command line. Each option that was given maps to its values, if it takes any. */
record Invocation(Command command, List<String> operands, Map<Flag, List<String>> flags) {
  private static final double LONGEST_TIMEOUT_SECONDS = 1e9;

  static Invocation parse(List<String> arguments) {
    int leading = leadingFlags(arguments);
    Command command = Command.of(arguments.subList(leading, arguments.size()));
    List<String> rest = new ArrayList<>(arguments);
    rest.subList(leading, leading + command.words().size()).clear();
    Invocation invocation =
        withoutPicocli(command, rest).orElseGet(() -> Usage.parse(command, rest));
    if (command.needsOperands() && invocation.operands.isEmpty() && !invocation.has(Flag.HELP)) {
      throw Usage.error(command, command.spelling + " needs a file, or - for standard input");
    }
    return invocation;
  }

  /** How many arguments are flags and their values, before a command or a file. */
  private static int leadingFlags(List<String> arguments) {
    int count = 0;
    while (count < arguments.size() && arguments.get(count).matches("--?[A-Za-z].*")) {
      String argument = arguments.get(count);
      Optional<Flag> flag = Flag.named(argument);
      if (flag.equals(Optional.of(Flag.VERSION))) {
        return 0;
      }
      count += flag.filter(Flag::takesValue).isPresent() && !argument.contains("=") ? 2 : 1;
    }
    return Math.min(count, arguments.size());
  }

  /**
   * Loading picocli takes a good part of a cold start, and the commonest lines do not need it.
   * {@code InvocationTest} holds the two to the same readings.
   */
  static Optional<Invocation> withoutPicocli(Command command, List<String> arguments) {
    int count = arguments.size();
    boolean hasOutput =
        command == Command.TRANSLATE
            && count > 2
            && arguments.get(count - 2).equals(Flag.OUTPUT.shortName)
            && !arguments.get(count - 1).startsWith("-");
    List<String> operands = hasOutput ? arguments.subList(0, count - 2) : arguments;
    for (String operand : operands) {
      if (operand.startsWith("-") || command.operands.isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Invocation(
            command,
            operands,
            hasOutput ? Map.of(Flag.OUTPUT, List.of(arguments.get(count - 1))) : Map.of()));
  }

  boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  Optional<String> value(Flag flag) {
    return values(flag).stream().findFirst();
  }

  List<String> values(Flag flag) {
    return flags.getOrDefault(flag, List.of());
  }

  /** The session's options, as the flags change them. */
  Options options(Host host) {
    Options options =
        host.options()
            .withCoq(!has(Flag.NO_COQ))
            .withEvaluation(!has(Flag.NO_EVAL))
            .withDialect(dialect())
            .withPaths(paths(host))
            .withStrict(has(Flag.STRICT));
    return value(Flag.TIMEOUT).map(this::duration).map(options::withTimeout).orElse(options);
  }

  /** A name may be written as a project file writes it, with {@code $} or {@code $( )}. */
  Map<String, String> paths(Host host) {
    Map<String, String> paths = new HashMap<>();
    for (String setting : values(Flag.PATH)) {
      String[] parts = setting.split("=", 2);
      String name = parts[0].replaceFirst("^\\$\\((.*)\\)$|^\\$", "$1");
      if (parts.length < 2 || name.isEmpty() || parts[1].isEmpty()) {
        throw Usage.error(command, "--path takes NAME=DIR, not '" + Printable.name(setting) + "'");
      }
      // A shell leaves a tilde alone inside a word.
      String home = host.environment().get("HOME");
      boolean atHome = home != null && parts[1].startsWith("~/");
      paths.put(name, UserFiles.path(atHome ? home + parts[1].substring(1) : parts[1]).toString());
    }
    return paths;
  }

  Dialect dialect() {
    String word = value(Flag.DIALECT).orElse(Dialect.STANDARD.word());
    return Dialect.named(word)
        .orElseThrow(
            () -> Usage.error(command, "--dialect takes smlnj or standard, not '" + word + "'"));
  }

  private Duration duration(String text) {
    double seconds = text.matches("\\d*\\.?\\d+s?") ? Double.parseDouble(text.replace("s", "")) : 0;
    if (seconds <= 0) {
      throw Usage.error(
          command, "--timeout takes a positive number of seconds, not '" + text + "'");
    }
    return Duration.ofMillis((long) Math.ceil(Math.min(seconds, LONGEST_TIMEOUT_SECONDS) * 1000));
  }
}
