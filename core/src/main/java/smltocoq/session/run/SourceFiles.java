package smltocoq.session.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import smltocoq.session.Options;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.FileErrors;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Finds and reads the files that {@code use} and {@code :load} name. */
public final class SourceFiles {

  private final Options options;

  public SourceFiles(Options options) {
    this.options = options;
  }

  /** Reads a file from beside the source that names it, or else from the working folder. */
  public Source read(String name, Span place) {
    try {
      Path path = Path.of(place.source().name()).resolveSibling(expanded(name));
      if (!Files.exists(resolve(path))) {
        path = expanded(name);
      }
      try (InputStream in = Files.newInputStream(resolve(path))) {
        return Source.read(path.toString(), in);
      }
    } catch (IOException | InvalidPathException failure) {
      throw new SourceError(
          Cause.FILE, place, "cannot read " + name + ": " + FileErrors.reason(failure));
    }
  }

  /** A path that is the same for every name of the source's file. */
  Path identity(Source source) {
    try {
      return resolve(Path.of(source.name())).toRealPath();
    } catch (IOException | InvalidPathException notAFile) {
      return Path.of("");
    }
  }

  /** Where a name that the user typed leads. */
  public Path resolve(String name) {
    return resolve(expanded(name));
  }

  private Path resolve(Path path) {
    return options.folder().resolve(path).toAbsolutePath();
  }

  private Path expanded(String name) {
    String home = options.environment().get("HOME");
    return home != null && name.startsWith("~/") ? Path.of(home, name.substring(2)) : Path.of(name);
  }
}
