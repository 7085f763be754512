package smltocoq.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Coq found on this machine.
 *
 * @param toplevel the command that starts {@code coqtop}
 * @param compiler the command that starts {@code coqc}
 * @param environment the variables that it runs with
 */
public record Installation(
    List<String> toplevel, List<String> compiler, String version, Map<String, String> environment) {
  /** The command that gets Coq and Equations on Debian and Ubuntu. */
  public static final String INSTALL_COMMAND = "sudo apt install coq libcoq-equations";

  private static final String TESTED_SERIES = "8.16";
  private static final Pattern VERSION = Pattern.compile("\\d+\\.\\d+\\S*");

  /** Looks for {@code coqtop}, then {@code rocq}, in {@code COQBIN} and along {@code PATH}. */
  public static Optional<Installation> find(Map<String, String> environment) {
    Optional<Path> coqtop = program("coqtop", environment);
    if (coqtop.isPresent()) {
      String coqc = program("coqc", environment).map(Path::toString).orElse("coqc");
      Optional<Installation> found =
          probe(List.of(coqtop.get().toString()), List.of(coqc), environment);
      if (found.isPresent()) {
        return found;
      }
    }
    return program("rocq", environment)
        .map(Path::toString)
        .flatMap(rocq -> probe(List.of(rocq, "repl"), List.of(rocq, "compile"), environment));
  }

  /** Like {@link #find}, but throws {@link CoqUnavailable} with the way to get Coq. */
  public static Installation require(Map<String, String> environment) {
    return find(environment)
        .orElseThrow(
            () -> new CoqUnavailable("Coq was not found; get it with: " + INSTALL_COMMAND));
  }

  /** What to tell the user if this is not a version that the translation is tested with. */
  public Optional<String> versionWarning() {
    return version.startsWith(TESTED_SERIES + ".")
        ? Optional.empty()
        : Optional.of("Coq " + version + " is untested (we test " + TESTED_SERIES + "); going on");
  }

  /** Whether Coq can load the Equations plugin's library. */
  public boolean hasEquations() {
    String question = "From Equations Require Init.\n";
    return ask(toplevel, List.of("-q"), question, environment)
        .filter(answer -> !answer.contains("Error"))
        .isPresent();
  }

  void requireEquations() {
    if (!hasEquations()) {
      throw new CoqUnavailable(
          "Coq's Equations plugin was not found; get it with: " + INSTALL_COMMAND);
    }
  }

  static Optional<Path> program(String name, Map<String, String> environment) {
    String folders =
        environment.getOrDefault("COQBIN", "")
            + File.pathSeparator
            + environment.getOrDefault("PATH", "");
    for (String folder : folders.split(File.pathSeparator, -1)) {
      try {
        Path candidate = Path.of(folder, name);
        if (!folder.isEmpty() && Files.isRegularFile(candidate) && Files.isExecutable(candidate)) {
          return Optional.of(candidate.toAbsolutePath());
        }
      } catch (InvalidPathException unnameable) {
        // A folder that this locale cannot name holds nothing that we could start.
      }
    }
    return Optional.empty();
  }

  private static Optional<Installation> probe(
      List<String> toplevel, List<String> compiler, Map<String, String> environment) {
    return ask(toplevel, List.of("-print-version"), "", environment)
        .map(VERSION::matcher)
        .filter(Matcher::find)
        .map(version -> new Installation(toplevel, compiler, version.group(), environment));
  }

  private static Optional<String> ask(
      List<String> program, List<String> arguments, String input, Map<String, String> environment) {
    List<String> command = new ArrayList<>(program);
    command.addAll(arguments);
    try (Child child = Child.start(command, Path.of(""), environment)) {
      child.input().write(input.getBytes(UTF_8));
      child.input().close();
      String answer = new String(child.output().readAllBytes(), UTF_8);
      return child.succeeded() ? Optional.of(answer) : Optional.empty();
    } catch (IOException failure) {
      return Optional.empty();
    }
  }
}
