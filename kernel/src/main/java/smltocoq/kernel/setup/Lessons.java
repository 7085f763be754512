package smltocoq.kernel.setup;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The notebooks that come with the distribution. */
public final class Lessons {
  private Lessons() {}

  /** Copies those that the folder lacks. A student's work is kept. */
  public static void copy(Path distribution, Path folder) throws IOException {
    Files.createDirectories(folder);
    try (DirectoryStream<Path> lessons =
        Files.newDirectoryStream(distribution.resolve("notebooks"), "*.ipynb")) {
      for (Path lesson : lessons) {
        Path copy = folder.resolve(lesson.getFileName());
        if (!Files.exists(copy)) {
          // Not Files.copy, which would make the copy of a read-only lesson read-only.
          Files.write(copy, Files.readAllBytes(lesson));
        }
      }
    }
  }
}
