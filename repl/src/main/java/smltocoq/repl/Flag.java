package smltocoq.repl;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The options of the command line. */
enum Flag {
  HELP("--help", "-h", "", "Show this help."),
  VERSION("--version", "-V", "", "Show the version."),
  NO_COQ("--no-coq", "", "", "Do not start Coq."),
  RESUME("--resume", "", "", "Bring back the last session that is no longer running."),
  DIALECT("--dialect", "", "NAME", "Read the SML as SML/NJ does (smlnj), or not (standard)."),
  PATH("--path", "", "NAME=DIR", "Set an anchor or a path variable of a project; may be repeated."),
  OUTPUT("--output", "-o", "OUT.v", "Write to this file, not to standard output."),
  NO_EVAL("--no-eval", "", "", "Do not evaluate the program."),
  TIMEOUT("--timeout", "", "SECONDS", "Stop evaluating a program after this long (default: 10)."),
  JSON("--json", "", "", "Print the reports as one JSON document."),
  STRICT("--strict", "", "", "Fail on a contract or theorem that is not plainly proved."),
  EACH("--each", "", "", "Take each FILE as a program of its own."),
  CONFINE("--confine", "", "", "Let a program read only beneath its own folder."),
  ALLOW("--allow", "", "DIR", "Let every program read beneath DIR too; may be repeated."),
  WITH("--with", "", "SPEC.sml", "Run this file after each program's SML; implies --confine."),
  ENTRY(
      "--entry",
      "",
      "NAME",
      "In a folder, take only the files called NAME; implies --confine. If repeated, the later names are further files of each program."),
  USER("--user", "", "", "Install for this user (the default)."),
  SYS_PREFIX("--sys-prefix", "", "", "Install into the active Python environment."),
  PREFIX("--prefix", "", "DIR", "Install under DIR/share/jupyter.");

  final String longName;

  /** Empty if there is none. */
  final String shortName;

  /** What the help calls the option's value; empty if it takes none. */
  final String valueLabel;

  final String description;

  Flag(String longName, String shortName, String valueLabel, String description) {
    this.longName = longName;
    this.shortName = shortName;
    this.valueLabel = valueLabel;
    this.description = description;
  }

  /** The flag that an argument names, with or without {@code =VALUE}. */
  static Optional<Flag> named(String argument) {
    String name = argument.split("=", 2)[0];
    return Arrays.stream(values())
        .filter(flag -> !name.isEmpty() && List.of(flag.longName, flag.shortName).contains(name))
        .findFirst();
  }

  boolean repeats() {
    return this == ALLOW || this == ENTRY || this == PATH;
  }

  boolean takesValue() {
    return !valueLabel.isEmpty();
  }
}
