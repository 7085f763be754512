package smltocoq.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import smltocoq.source.FileErrors;
import smltocoq.source.Printable;
import smltocoq.source.Source;

/** Reads and writes the files that a command line names. A failure is a {@link UsageError}. */
final class UserFiles {
  static final String STANDARD_STREAM = "-";
  static final String STANDARD_INPUT_NAME = "stdin";

  private UserFiles() {}

  static List<Source> read(List<String> names, Host host) {
    List<Source> sources = new ArrayList<>();
    for (String name : names) {
      sources.add(read(name, host));
    }
    return sources;
  }

  static Source read(String name, Host host) {
    try {
      if (name.equals(STANDARD_STREAM)) {
        return Source.read(STANDARD_INPUT_NAME, host.in());
      }
      try (InputStream in = Files.newInputStream(path(name))) {
        return Source.read(name, in);
      }
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  static UsageError unreadable(String name, IOException failure) {
    return new UsageError(
        "cannot read " + Printable.name(name) + ": " + FileErrors.reason(failure));
  }

  /** Writes a file, unless it is one of the inputs. */
  static void write(String name, String text, List<String> inputs) {
    Path path = path(name);
    try {
      for (String input : inputs) {
        if (Files.isRegularFile(path)
            && Files.exists(path(input))
            && Files.isSameFile(path, path(input))) {
          throw new IOException("it is an input");
        }
      }
      Files.write(path, text.getBytes(UTF_8));
    } catch (IOException failure) {
      throw new UsageError("cannot write " + name + ": " + FileErrors.reason(failure));
    }
  }

  /** The wanted files at any depth of a folder, sorted, leaving out hidden ones. */
  static List<String> filesIn(Path folder, Predicate<Path> wanted) {
    List<String> names = new ArrayList<>();
    try {
      Path root = folder.toRealPath();
      Files.walkFileTree(
          root,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              return !inner.equals(root) && isHidden(inner)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (!isHidden(file) && !attributes.isOther() && wanted.test(file)) {
                names.add(folder.resolve(root.relativize(file)).toString());
              }
              return FileVisitResult.CONTINUE;
            }

            /** Lists what cannot be read, so that it is reported and the walk goes on. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
              names.add(folder.resolve(root.relativize(file)).toString());
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException failure) {
      throw unreadable(folder.toString(), failure);
    }
    Collections.sort(names);
    return names;
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new UsageError("'" + Printable.name(name) + "' is not a valid path");
    }
  }

  static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
