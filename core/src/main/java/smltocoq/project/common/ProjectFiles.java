package smltocoq.project.common;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import smltocoq.project.common.Scanner.Token;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.FileErrors;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/**
 * Reads the files that projects name, and takes each nested project once.
 *
 * @param <T> what a project file comes to
 */
public final class ProjectFiles<T> {
  private static final int MAX_DEPTH = 200;

  private final Workspace workspace;
  private final Map<Path, T> finished = new HashMap<>();
  private final List<Source> open = new ArrayList<>();

  public ProjectFiles(Workspace workspace) {
    this.workspace = workspace;
  }

  /** What a project file comes to, which {@code work} says the first time. */
  public T once(Source file, Span place, Supplier<T> work) {
    Path identity = workspace.identity(file);
    T known = finished.get(identity);
    if (known != null) {
      return known;
    }
    String name = Printable.name(file.name());
    String chain = name;
    for (int i = open.size() - 1; i >= 0; i--) {
      chain = Printable.name(open.get(i).name()) + " lists " + chain;
      if (workspace.identity(open.get(i)).equals(identity)) {
        throw new SourceError(
            Cause.FILE, place, "the project files form a cycle: " + name + " needs itself", chain);
      }
    }
    if (open.size() > MAX_DEPTH) {
      throw new SourceError(
          Cause.LIMIT, place, "projects are nested over the limit of " + MAX_DEPTH + " files");
    }
    open.add(file);
    T result = work.get();
    open.remove(open.size() - 1);
    finished.put(identity, result);
    return result;
  }

  /** Reads a member, which must be there. */
  public Source read(Path path, Token name) {
    return workspace.find(path, name.span()).orElseThrow(() -> missing(path, name));
  }

  /** Reads what a tool has made of a member. We run no tool. */
  public Source generated(Path path, Token name, String command) {
    return workspace
        .find(path, name.span())
        .orElseThrow(
            () ->
                new SourceError(
                    Cause.FILE,
                    name.span(),
                    "%s has not been generated, and smltocoq runs no tool"
                        .formatted(Printable.name(String.valueOf(path.getFileName()))),
                    "run `" + command + "` in its folder, and load the project again"));
  }

  private SourceError missing(Path path, Token name) {
    List<String> hints = new ArrayList<>();
    if (name.text().startsWith("$") && path.isAbsolute()) {
      hints.add("it was looked for at " + Printable.name(path.toString()));
    }
    String file = String.valueOf(path.getFileName());
    workspace.entries(path.resolveSibling(""), name.span()).orElse(List.of()).stream()
        .filter(file::equalsIgnoreCase)
        .forEach(other -> hints.add("there is " + Printable.name(other) + ", and case counts"));
    return new SourceError(
        Cause.FILE,
        name.span(),
        "cannot read the member " + Printable.name(name.text()) + ": no such file or folder",
        hints.toArray(String[]::new));
  }

  public static Path path(String text, Span place) {
    try {
      return Path.of(text);
    } catch (InvalidPathException failure) {
      throw new SourceError(Cause.FILE, place, FileErrors.reason(failure));
    }
  }

  /** What follows the last dot of a file's name; empty if it has none. */
  public static String suffix(Path path) {
    String name = Optional.ofNullable(path.getFileName()).map(Path::toString).orElse("");
    return name.lastIndexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
  }
}
