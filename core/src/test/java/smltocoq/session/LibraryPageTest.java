package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example of docs/library.md, as a program outside the package would. */
class LibraryPageTest {
  @TempDir Path folder;

  @Test
  void theExamplePrintsWhatThePageSays() throws Exception {
    String page = Files.readString(Path.of("../docs/library.md"));
    Files.writeString(folder.resolve("Example.java"), block(page, "java"));
    String command =
        "'%s/bin/java' -cp '%s' Example.java"
            .formatted(System.getProperty("java.home"), System.getProperty("java.class.path"));
    Shell.compiledLibrary();
    assertThat(Shell.run(folder, command)).isEqualTo(block(page, "text"));
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
