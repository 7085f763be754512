package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenWrapperIT {
  private static final Path WRAPPER = Distribution.CHECKOUT.resolve("mvnw");

  @TempDir private Path folder;

  @Test
  void getsItsMavenOnceAndRunsIt() {
    Shell shell = new Shell(folder);
    String script = "MAVEN_USER_HOME=$PWD/home \"$1\" --batch-mode --version";
    Result first = shell.run(script, WRAPPER);
    assertThat(first.out()).as(first.err()).contains("Maven home: " + folder.resolve("home"));
    assertThat(first.err()).contains("Getting Maven");
    assertThat(shell.run(script, WRAPPER).err()).doesNotContain("Getting Maven");
  }

  @Test
  void refusesAnArchiveWithAnotherChecksum() {
    String script =
        """
        cp -r "$1/mvnw" "$1/.mvn" .
        sed -i 's/Sum=./Sum=x/' .mvn/wrapper/maven-wrapper.properties
        MAVEN_USER_HOME=$PWD/home ./mvnw --version
        """;
    Result result = new Shell(folder).run(script, Distribution.CHECKOUT);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("wrong checksum");
  }
}
