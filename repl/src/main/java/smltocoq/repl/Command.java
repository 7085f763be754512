package smltocoq.repl;

import java.util.List;

/** The subcommands, and what each takes. */
enum Command {
  PROMPT("", "[FILE...]", "Load the files, then read SML at a prompt and turn it into Coq."),
  TRANSLATE("translate", "FILE...", "Print a program as one self-contained Coq file."),
  CHECK("check", "FILE|DIR...", "Have Coq accept the translation, compare values, test contracts."),
  RUN("run", "FILE...", "Evaluate a program."),
  TYPECHECK("typecheck", "FILE...", "Print the inferred bindings without evaluating."),
  COQ_FLAGS("coq-flags", "", "Print the flags with which coqc finds the Coq library."),
  KERNEL_INSTALL("kernel install", "", "Install the Jupyter kernel."),
  KERNEL_RUN("kernel run", "CONNECTION_FILE", "Serve one notebook; Jupyter runs this."),
  NOTEBOOK("notebook", "[DIR] [-- JUPYTER_OPTION...]", "Open Jupyter on a copy of the lessons."),
  DOCTOR("doctor", "", "Say what is installed, and how to get what is missing.");

  final String spelling;

  /** What the help calls the operands; empty if there are none. */
  final String operands;

  final String description;

  Command(String spelling, String operands, String description) {
    this.spelling = spelling;
    this.operands = operands;
    this.description = description;
  }

  /** The command that the arguments start with. */
  static Command of(List<String> arguments) {
    for (Command command : values()) {
      List<String> words = command.words();
      if (command != PROMPT
          && arguments.size() >= words.size()
          && arguments.subList(0, words.size()).equals(words)) {
        return command;
      }
    }
    return PROMPT;
  }

  List<String> words() {
    return this == PROMPT ? List.of() : List.of(spelling.split(" ", -1));
  }

  List<Flag> flags() {
    return switch (this) {
      case PROMPT ->
          List.of(Flag.NO_COQ, Flag.RESUME, Flag.DIALECT, Flag.PATH, Flag.HELP, Flag.VERSION);
      case TRANSLATE ->
          List.of(
              Flag.OUTPUT,
              Flag.NO_EVAL,
              Flag.TIMEOUT,
              Flag.NO_COQ,
              Flag.DIALECT,
              Flag.PATH,
              Flag.HELP);
      case CHECK ->
          List.of(
              Flag.JSON,
              Flag.STRICT,
              Flag.EACH,
              Flag.CONFINE,
              Flag.ALLOW,
              Flag.WITH,
              Flag.ENTRY,
              Flag.TIMEOUT,
              Flag.DIALECT,
              Flag.PATH,
              Flag.HELP);
      case KERNEL_INSTALL ->
          List.of(Flag.USER, Flag.SYS_PREFIX, Flag.PREFIX, Flag.DIALECT, Flag.PATH, Flag.HELP);
      case RUN, TYPECHECK -> List.of(Flag.NO_COQ, Flag.DIALECT, Flag.PATH, Flag.HELP);
      case KERNEL_RUN, NOTEBOOK -> List.of(Flag.DIALECT, Flag.PATH, Flag.HELP);
      case COQ_FLAGS, DOCTOR -> List.of(Flag.HELP);
    };
  }

  String operandsDescription() {
    return switch (this) {
      case PROMPT -> "SML files, projects (.cm, .mlb) or .v files to load first.";
      case TRANSLATE, RUN, TYPECHECK ->
          "The files of one program, or its .cm or .mlb project; - is standard input.";
      case CHECK ->
          "The SML files, projects, notebooks and .v files of one program; in a folder, each project and each .sml file outside one is a program.";
      case KERNEL_RUN -> "The file in which Jupyter names its ports.";
      case NOTEBOOK -> "Where the copy goes (default: smltocoq-lessons), and what to pass on.";
      case COQ_FLAGS, KERNEL_INSTALL, DOCTOR -> "";
    };
  }

  boolean needsOperands() {
    return !operands.isEmpty() && !operands.startsWith("[");
  }

  /** The command as it is typed. */
  String fullName() {
    return ("smltocoq " + spelling).strip();
  }
}
