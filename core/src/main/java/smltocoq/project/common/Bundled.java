package smltocoq.project.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import smltocoq.source.Source;

/**
 * ML-Yacc's library, as projects among the resources. Its names, such as {@code Stream}, are common
 * in course work, so unlike the rest of the library it is in scope only where it is listed.
 */
public final class Bundled {
  private static final Path FOLDER = Path.of("/$library");
  public static final Path YACC_CM = FOLDER.resolve("ml-yacc-lib.cm");
  public static final Path YACC_MLB = FOLDER.resolve("mlyacc-lib.mlb");

  private Bundled() {}

  /** The path that stands for one of these files. */
  public static Path path(String name) {
    return FOLDER.resolve(Path.of(name).getFileName());
  }

  /** The file at a path, if it is one of these. */
  public static Optional<Source> find(Path path) {
    if (!FOLDER.equals(path.getParent())) {
      return Optional.empty();
    }
    String name = path.getFileName().toString();
    try (InputStream in = Bundled.class.getResourceAsStream("/smltocoq/library/mlyacc/" + name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(Source.ofLibrary("library/" + name, new String(in.readAllBytes(), UTF_8)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
