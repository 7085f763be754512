package smltocoq.repl;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses options and writes the help, with picocli. */
final class Usage {
  private Usage() {}

  static Invocation parse(Command command, List<String> arguments) {
    try {
      ParseResult result = commandLine(command).parseArgs(arguments.toArray(String[]::new));
      Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);
      for (Flag flag : command.flags()) {
        if (result.hasMatchedOption(flag.longName)) {
          flags.put(
              flag,
              flag.takesValue() ? result.matchedOption(flag.longName).stringValues() : List.of());
        }
      }
      return new Invocation(command, result.matchedPositionalValue(0, List.of()), flags);
    } catch (UnmatchedArgumentException wrong) {
      throw error(
          command,
          Flag.named(wrong.getUnmatched().get(0))
              .filter(flag -> !command.flags().contains(flag))
              .map(flag -> wrong.getMessage() + "; it is for " + commandsWith(flag))
              .orElse(String.valueOf(wrong.getMessage())));
    } catch (ParameterException wrong) {
      throw error(command, String.valueOf(wrong.getMessage()));
    }
  }

  private static String commandsWith(Flag flag) {
    return Arrays.stream(Command.values())
        .filter(command -> command.flags().contains(flag))
        .map(command -> command == Command.PROMPT ? "the prompt" : command.spelling)
        .collect(Collectors.joining(", "));
  }

  static UsageError error(Command command, String message) {
    return new UsageError(message + "\nTry '" + command.fullName() + " --help'.");
  }

  static String help(Command command) {
    CommandLine commandLine = commandLine(command);
    if (command == Command.PROMPT) {
      for (Command other : EnumSet.complementOf(EnumSet.of(Command.PROMPT))) {
        commandLine.addSubcommand(other.spelling, specification(other).name(other.spelling));
      }
    }
    return commandLine.getUsageMessage(Ansi.OFF).stripTrailing();
  }

  private static CommandLine commandLine(Command command) {
    return new CommandLine(specification(command)).setExpandAtFiles(false);
  }

  private static CommandSpec specification(Command command) {
    CommandSpec specification = CommandSpec.create().name(command.fullName());
    specification
        .usageMessage()
        .description(command.description)
        .sortOptions(false)
        .customSynopsis((command.fullName() + " [OPTION...] " + command.operands).strip())
        .footer(
            "",
            "Exit codes: 0 fine; 1 an error in the SML, an uncaught exception or a failed",
            "check; 2 usage or environment; 3 some declarations were refused.");
    for (Flag flag : command.flags()) {
      OptionSpec.Builder option =
          flag.shortName.isEmpty()
              ? OptionSpec.builder(flag.longName)
              : OptionSpec.builder(flag.shortName, flag.longName);
      if (flag.repeats()) {
        option.type(List.class).auxiliaryTypes(String.class).arity("1").paramLabel(flag.valueLabel);
      } else if (flag.takesValue()) {
        option.type(String.class).paramLabel(flag.valueLabel);
      }
      specification.addOption(option.description(flag.description).build());
    }
    if (!command.operands.isEmpty()) {
      specification.addPositional(
          PositionalParamSpec.builder()
              .type(List.class)
              .auxiliaryTypes(String.class)
              .arity("0..*")
              .paramLabel(command.operands)
              .hideParamSyntax(true)
              .description(command.operandsDescription())
              .build());
    }
    return specification;
  }
}
