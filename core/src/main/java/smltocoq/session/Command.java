package smltocoq.session;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The commands, as {@code :help} lists them. */
enum Command {
  COQ("[SENTENCES]", "send sentences to Coq, or switch to Coq"),
  SML("[DECLARATIONS]", "run SML, or switch to SML; an open proof waits"),
  TYPE("EXP", "the type of an expression"),
  SHOW("[--all] [NAME]", "a binding's SML and Gallina; --all adds what is derived"),
  EXPLAIN("[NAME]", "SML and Gallina side by side, and why they differ"),
  CONTEXT("[records|modules|infix]", "the translator's global contexts"),
  TEST("NAME", "search longer for a counterexample to a contract"),
  PROVE("NAME", "open a function's obligations or its contract's theorem"),
  STATUS("", "what is proved, admitted, refuted or refused"),
  LOAD("FILE", "load an SML file or a .v file"),
  SAVE("[--force] [--no-library] FILE", "save as .v, .sml, .ipynb, or a project folder"),
  UNDO("", "take back the last input"),
  RESET("", "start afresh"),
  HELP("", "this list"),
  QUIT("", "leave");

  private final String arguments;
  private final String purpose;

  Command(String arguments, String purpose) {
    this.arguments = arguments;
    this.purpose = purpose;
  }

  static Optional<Command> named(String word) {
    return Arrays.stream(values()).filter(command -> command.word().equals(word)).findFirst();
  }

  /** The commands that start with some letters. */
  static List<Command> startingWith(String letters) {
    return Arrays.stream(values()).filter(command -> command.word().startsWith(letters)).toList();
  }

  static Event help() {
    return new Event.Table(
        "Type SML to see its Gallina. Commands (in a notebook, also spelt %name):",
        Arrays.stream(values()).map(command -> List.of(command.usage(), command.purpose)).toList());
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String usage() {
    return (":" + word() + " " + arguments).strip();
  }

  boolean takesArguments() {
    return !arguments.isEmpty();
  }

  /** Whether its argument is code, which may run over several lines. */
  boolean takesCode() {
    return this == COQ || this == SML || this == TYPE || this == PROVE;
  }
}
