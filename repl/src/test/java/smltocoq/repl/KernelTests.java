package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Installs the kernel, and runs Python tests of the kernel module against it. */
abstract class KernelTests {
  private static final Path TESTS = Distribution.CHECKOUT.resolve("kernel/src/test/python");

  @TempDir static Path prefix;
  @TempDir Path folder;

  @BeforeAll
  static void install() {
    new Shell(prefix).output("smltocoq kernel install --prefix .");
  }

  /** Runs {@code test_NAME.py}, whose verdict must match the pattern. */
  void assertEnds(String name, String verdict) {
    Result result =
        new Shell(folder)
            .run(
                "SMLTOCOQ=$1 JUPYTER_PATH=$2/share/jupyter PYTHONPATH=$3"
                    + " /usr/bin/python3 -B -m unittest test_$4",
                Distribution.LAUNCHER,
                prefix,
                TESTS,
                name);
    assertThat(result.err()).containsPattern("Ran [1-9]\\d* tests? in .*\n\n" + verdict + "\n");
  }
}
