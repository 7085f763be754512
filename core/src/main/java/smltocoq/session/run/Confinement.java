package smltocoq.session.run;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smltocoq.session.Options;

/**
 * The folders beneath which one file of a program may read: its own, and those that are allowed.
 * Nothing outside them is ever looked at, so no answer depends on what is there.
 */
final class Confinement {
  private static final int MAX_LINKS = 40;

  /** A folder as the user named it, and with its links resolved. */
  private record Root(Path named, Path real) {}

  private final List<Root> roots = new ArrayList<>();

  private Confinement() {}

  /** For a file by its name. What is not a file, such as standard input, has no folder. */
  static Confinement of(String file, Options options) {
    Confinement confinement = new Confinement();
    try {
      Path path = options.folder().resolve(file).toAbsolutePath();
      if (path.getParent() != null && (Files.isSymbolicLink(path) || Files.exists(path))) {
        confinement.add(path.getParent());
      }
    } catch (InvalidPathException notAFile) {
      // It has only what is allowed.
    }
    options.allowedFolders().forEach(folder -> confinement.add(options.folder().resolve(folder)));
    options.paths().values().forEach(folder -> confinement.add(options.folder().resolve(folder)));
    return confinement;
  }

  /**
   * Where a path leads, with its links resolved; empty if it passes anywhere outside.
   *
   * @param start a folder that the submission did not choose, or one that is inside
   */
  Optional<Path> locate(Path start, Path path) throws IOException {
    Path at = path.isAbsolute() ? path.getRoot() : start.toRealPath();
    Deque<Path> rest = new ArrayDeque<>();
    path.forEach(rest::add);
    int links = 0;
    while (!rest.isEmpty()) {
      Path next = at.resolve(rest.remove()).normalize();
      if (!holds(next)) {
        if (!leadsInside(next)) {
          return Optional.empty();
        }
        at = next.toRealPath();
      } else if (!Files.isSymbolicLink(next)) {
        at = next;
      } else if (++links > MAX_LINKS) {
        throw new FileSystemException(null, null, "too many levels of symbolic links");
      } else {
        Path target = Files.readSymbolicLink(next);
        for (int i = target.getNameCount() - 1; i >= 0; i--) {
          rest.push(target.getName(i));
        }
        at = target.isAbsolute() ? target.getRoot() : at;
      }
    }
    return Optional.of(at).filter(this::holds);
  }

  private boolean holds(Path real) {
    return roots.stream().anyMatch(root -> real.startsWith(root.real()));
  }

  private boolean leadsInside(Path path) {
    return roots.stream()
        .flatMap(root -> Stream.of(root.named(), root.real()))
        .anyMatch(folder -> folder.startsWith(path));
  }

  private void add(Path folder) {
    try {
      roots.add(new Root(folder.toAbsolutePath().normalize(), folder.toRealPath()));
    } catch (IOException missing) {
      // There is nothing beneath it to read.
    }
  }
}
