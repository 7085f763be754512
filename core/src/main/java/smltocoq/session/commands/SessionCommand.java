package smltocoq.session.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The commands, as {@code :help} lists them. */
public enum SessionCommand {
  COQ("[SENTENCES]", "send sentences to Coq, or switch to Coq"),
  SML("[CODE]", "run SML, or switch to SML; an open proof waits"),
  TYPE("EXP", "the type of an expression"),
  STEP("[--from N] [--steps N] EXP", "evaluation, one rewriting a line", "ste"),
  DRAW("EXP", "a value as a tree", "dr"),
  SHOW("[--all] [NAME]", "a binding's SML and Gallina"),
  EXPLAIN("[NAME]", "SML and Gallina side by side, and why they differ"),
  CONTEXT("[records|modules|infix]", "the records, modules and infixes that are known"),
  TEST("[NAME]", "seek a counterexample to a contract, a law or the open goal"),
  AUTO("NAME", "search in depth for the proof of a contract or a law"),
  PROVE("NAME", "open the proof of a contract, a law or termination"),
  HINT("", "a next step in the open proof; ask again for more", "hi"),
  STATUS("", "what is proved, admitted, refuted or refused"),
  LOAD("FILE", "load an SML file, a project or a .v file"),
  SAVE("[--force] [--no-library] FILE", "save as .v, .sml, .ipynb, or a project folder"),
  DIALECT("[smlnj|standard]", "read SML as SML/NJ does, or as the Definition says"),
  UNDO("", "take back the last input"),
  RESET("", "start afresh"),
  HELP("[COMMAND]", "this list, or examples of one command"),
  QUIT("", "leave");

  private final String arguments;
  private final String purpose;
  private final String shortest;

  SessionCommand(String arguments, String purpose) {
    this(arguments, purpose, "");
  }

  /**
   * @param shortest the fewest letters that stand for it, where fewer stand for an older command
   */
  SessionCommand(String arguments, String purpose, String shortest) {
    this.shortest = shortest;
    this.arguments = arguments;
    this.purpose = purpose;
  }

  static Optional<SessionCommand> named(String word) {
    return Arrays.stream(values()).filter(command -> command.word().equals(word)).findFirst();
  }

  /** The commands that start with some letters. */
  static List<SessionCommand> startingWith(String letters) {
    return Arrays.stream(values()).filter(command -> command.word().startsWith(letters)).toList();
  }

  /** The commands that some letters may stand for. */
  static List<SessionCommand> abbreviatedAs(String letters) {
    return startingWith(letters).stream()
        .filter(command -> letters.startsWith(command.shortest))
        .toList();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String usage() {
    return (":" + word() + " " + arguments).strip();
  }

  String purpose() {
    return purpose;
  }

  boolean takesArguments() {
    return !arguments.isEmpty();
  }

  /** Whether its argument is code, which may run over several lines. */
  boolean takesCode() {
    return this == COQ
        || this == SML
        || this == TYPE
        || this == STEP
        || this == DRAW
        || this == PROVE;
  }
}
