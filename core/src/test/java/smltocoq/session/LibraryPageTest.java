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
    Files.writeString(folder.resolve("Example.java"), DocPage.blocks("library.md", "java").get(0));
    String command =
        "'%s/bin/java' -cp '%s' Example.java"
            .formatted(System.getProperty("java.home"), System.getProperty("java.class.path"));
    Shell.compiledLibrary();
    assertThat(Shell.run(folder, command)).isEqualTo(DocPage.blocks("library.md", "text").get(0));
  }
}
