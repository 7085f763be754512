package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Expected texts that live in files. {@code -Dexpected.update=true} rewrites them. */
final class Expected {
  private Expected() {}

  static void assertHolds(Path file, String actual) throws IOException {
    if (Boolean.getBoolean("expected.update")) {
      Files.writeString(file, actual);
    }
    assertThat(actual)
        .as("%s (rewrite it with -Dexpected.update=true)", file)
        .isEqualTo(Files.readString(file));
  }

  /** The SML files under a folder of the tests' resources. */
  static List<Path> programs(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/smltocoq", folder))) {
      List<Path> found = files.filter(file -> file.toString().endsWith(".sml")).sorted().toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }

  static Path beside(Path program, String extension) {
    return Path.of(program.toString().replaceFirst("\\.sml$", extension));
  }
}
