package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
}
