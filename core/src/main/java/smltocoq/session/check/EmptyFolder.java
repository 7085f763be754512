package smltocoq.session.check;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import smltocoq.coq.CoqUnavailable;
import smltocoq.source.FileErrors;

/** A temporary folder for Coq to run in, so that it finds no library of a submission's. */
public final class EmptyFolder implements AutoCloseable {
  private final File folder;

  /** Throws {@link CoqUnavailable} if there can be none. */
  public EmptyFolder(Map<String, String> environment) {
    String parent = environment.getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir"));
    try {
      folder = Files.createTempDirectory(Path.of(parent), "smltocoq-").toFile();
    } catch (IOException failure) {
      throw new CoqUnavailable(
          "cannot make a folder for Coq in " + parent + ": " + FileErrors.reason(failure));
    }
    folder.deleteOnExit();
  }

  public Path path() {
    return folder.toPath();
  }

  @Override
  public void close() {
    boolean unused = folder.delete();
  }
}
