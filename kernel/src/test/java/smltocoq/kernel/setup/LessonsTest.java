package smltocoq.kernel.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonsTest {
  @Test
  void keepsTheStudentsCopy(@TempDir Path distribution, @TempDir Path folder) throws IOException {
    Path notebooks = Files.createDirectory(distribution.resolve("notebooks"));
    Files.writeString(notebooks.resolve("1.ipynb"), "original");
    Files.writeString(notebooks.resolve("2.ipynb"), "original");
    Files.writeString(folder.resolve("1.ipynb"), "edited");

    Lessons.copy(distribution, folder);

    assertThat(folder.resolve("1.ipynb")).hasContent("edited");
    assertThat(folder.resolve("2.ipynb")).hasContent("original");
  }
}
