package smltocoq.coq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import smltocoq.source.FileErrors;

/**
 * coq-lib as one Coq has compiled it.
 *
 * @param sources what was compiled, with an empty file for each that was left out
 * @param notes a line for each optional file that this Coq could not compile
 */
public record CompiledLibrary(Path folder, LibrarySources sources, List<String> notes) {
  /** The flags with which Coq finds it. */
  public List<String> flags() {
    return List.of("-Q", folder.toString(), LibrarySources.ROOT);
  }

  /** Throws {@link CoqUnavailable} unless Coq's compiler accepts a file that imports it. */
  public void requireImportable(Installation coq) {
    try {
      Path scratch = Files.createTempDirectory("smltocoq-");
      try {
        Files.writeString(
            scratch.resolve("Sample.v"), "From " + LibrarySources.ROOT + " Require Import Sml.\n");
        Run run = coq.compile(folder, scratch.resolve("Sample.v"));
        if (!run.succeeded()) {
          throw new CoqUnavailable(run.failure() + "\n" + LibraryCache.remedy(coq));
        }
      } finally {
        try (Stream<Path> files = Files.list(scratch)) {
          for (Path file : files.toList()) {
            Files.delete(file);
          }
        }
        Files.delete(scratch);
      }
    } catch (IOException failure) {
      throw new CoqUnavailable("cannot write a temporary file: " + FileErrors.reason(failure));
    }
  }
}
