package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.coq.Installation;
import smltocoq.coq.LibraryCache;

/** Each construct, the paper's listings among them, has its Gallina in a file that coqc accepts. */
class GoldenTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> theGallinaIsAsExpectedAndCompiles() throws IOException {
    return Samples.programs("translate/golden").stream()
        .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
  }

  private void check(Path program) throws IOException, InterruptedException {
    Path golden = Samples.beside(program, ".v");
    Expected.assertHolds(golden, Samples.gallina(Files.readString(program)));

    Installation coq = Installation.require(System.getenv());
    List<String> command = new ArrayList<>(coq.compiler());
    command.addAll(LibraryCache.flags(coq, progress -> {}));
    command.add(Files.copy(golden, folder.resolve(golden.getFileName())).toString());
    Process coqc =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(coqc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(coqc.waitFor()).as(output).isZero();
    assertThat(output).doesNotContain("Warning");
  }
}
