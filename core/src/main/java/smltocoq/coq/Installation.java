package smltocoq.coq;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Coq or Rocq found on this machine.
 *
 * @param toplevel the command that starts {@code coqtop}
 * @param compiler the command that starts {@code coqc}
 * @param environment the variables that it runs with
 */
public record Installation(
    List<String> toplevel, List<String> compiler, String version, Map<String, String> environment) {
  private static final int[] OLDEST = {8, 16};
  private static final int[] NEWEST = {9, 2};
  private static final Pattern VERSION =
      Pattern.compile("^(\\d{1,4})\\.(\\d{1,4})\\S*", Pattern.MULTILINE);

  /**
   * The first {@code coqtop} or {@code rocq} in {@code COQBIN} or along {@code PATH} that answers.
   *
   * @throws CoqUnavailable with the error of one that crashed, or else with the way to get Coq
   */
  public static Installation require(Map<String, String> environment) {
    List<String> failures = new ArrayList<>();
    for (Path program : programs(List.of("coqtop", "rocq"), environment)) {
      boolean rocq = program.endsWith("rocq");
      List<String> toplevel =
          rocq ? List.of(program.toString(), "repl") : List.of(program.toString());
      Run run = Run.of(plus(toplevel, "-print-version"), "", environment);
      Matcher version = VERSION.matcher(run.output());
      if (run.succeeded() && version.find()) {
        List<String> compiler =
            rocq
                ? List.of(program.toString(), "compile")
                : List.of(program("coqc", environment).map(Path::toString).orElse("coqc"));
        return new Installation(toplevel, compiler, version.group(), lean(environment));
      }
      failures.add(run.succeeded() ? program + " does not say its version" : run.failure());
    }
    throw new CoqUnavailable(
        failures.isEmpty()
            ? "Coq was not found; get it with: " + PackageManager.of(environment).coq()
            : failures.get(0));
  }

  /**
   * Left to itself Coq takes 256 MB for its young objects, which is most of its memory. With 8 MB
   * it is as quick, and starts sooner.
   */
  private static Map<String, String> lean(Map<String, String> environment) {
    Map<String, String> all = new HashMap<>(environment);
    all.putIfAbsent("OCAMLRUNPARAM", "s=1M,o=200");
    return all;
  }

  /** As in "Coq 8.20.1" or "Rocq 9.2". */
  public String name() {
    return (isRocq() ? "Rocq " : "Coq ") + version;
  }

  /** What to tell the user if coq-lib was not written for this version. It is tried regardless. */
  public Optional<String> versionWarning() {
    int[] series = series();
    return Arrays.compare(OLDEST, series) <= 0 && Arrays.compare(series, NEWEST) <= 0
        ? Optional.empty()
        : Optional.of(
            "%s is untested (smltocoq is made for Coq %d.%d to Rocq %d.%d); going on"
                .formatted(name(), OLDEST[0], OLDEST[1], NEWEST[0], NEWEST[1]));
  }

  /** Throws {@link CoqUnavailable} unless Coq starts and can load the Equations plugin. */
  public void requireEquations() {
    Run run = Run.of(plus(toplevel, "-q"), "From Equations Require Init.\n", environment);
    int error = run.output().indexOf("Error");
    if (!run.succeeded()) {
      throw new CoqUnavailable(run.failure());
    } else if (run.output().contains("Cannot find a physical path")) {
      throw new CoqUnavailable(
          "Coq's Equations plugin was not found; get it with: "
              + PackageManager.of(environment).equations(this));
    } else if (error >= 0) {
      String message = run.output().substring(error).replaceFirst("\\w+ < \\s*$", "").strip();
      throw new CoqUnavailable(name() + " cannot load its Equations plugin:\n" + message);
    }
  }

  boolean isRocq() {
    return series()[0] >= 9;
  }

  /** Compiles a file, in and with the folder that holds coq-lib. */
  Run compile(Path library, Path file) {
    List<String> command =
        plus(compiler, "-q", "-noglob", "-Q", ".", LibrarySources.ROOT, file.toString());
    return Run.in(library, command, "", environment);
  }

  static Optional<Path> program(String name, Map<String, String> environment) {
    return programs(List.of(name), environment).stream().findFirst();
  }

  /** The programs of these names in the first folder that has one. */
  private static List<Path> programs(List<String> names, Map<String, String> environment) {
    String folders =
        environment.getOrDefault("COQBIN", "")
            + File.pathSeparator
            + environment.getOrDefault("PATH", "");
    for (String folder : folders.split(File.pathSeparator, -1)) {
      try {
        List<Path> found =
            names.stream()
                .map(name -> Path.of(folder, name).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .toList();
        if (!folder.isEmpty() && !found.isEmpty()) {
          return found;
        }
      } catch (InvalidPathException unnameable) {
        // A folder that this locale cannot name holds nothing that we could start.
      }
    }
    return List.of();
  }

  private int[] series() {
    Matcher numbers = VERSION.matcher(version);
    return numbers.find()
        ? new int[] {Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))}
        : new int[] {0, 0};
  }

  private static List<String> plus(List<String> command, String... arguments) {
    return Stream.concat(command.stream(), Stream.of(arguments)).toList();
  }
}
