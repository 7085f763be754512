package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Installs the kernel, and runs the Python tests in the kernel module against it. */
class JupyterIT {
  private static final Path TESTS = Distribution.CHECKOUT.resolve("kernel/src/test/python");

  @TempDir static Path prefix;
  @TempDir Path folder;

  @BeforeAll
  static void install() {
    new Shell(prefix).output("smltocoq kernel install --prefix .");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "conformance",
        "cells",
        "failures",
        "reruns",
        "deletions",
        "life",
        "lessons",
        "released",
        "browser"
      })
  void passes(String tests) {
    Result result =
        new Shell(folder)
            .run(
                "SMLTOCOQ=$1 JUPYTER_PATH=$2/share/jupyter PYTHONPATH=$3"
                    + " /usr/bin/python3 -B -m unittest test_$4",
                Distribution.LAUNCHER,
                prefix,
                TESTS,
                tests);
    // Notebook 6 and 7 are never installed together, so the browser's tests skip one at least.
    String skipped = tests.equals("browser") ? " \\(skipped=[12]\\)" : "";
    assertThat(result.err()).containsPattern("Ran [1-9]\\d* tests? in .*\n\nOK" + skipped + "\n");
  }

  @Test
  void installsIntoTheActivePythonEnvironmentAndReplacesAnOlderKernel() {
    String listing =
        new Shell(folder)
            .output(
                """
            old=env/share/jupyter/kernels/smltocoq
            mkdir -p $old && echo {} >$old/kernel.json && touch $old/leftover
            VIRTUAL_ENV=$PWD/env smltocoq kernel install --sys-prefix >&2
            ls -A $old/.. $old && grep -c connection_file $old/kernel.json
            """);
    assertThat(listing)
        .contains("kernel.json")
        .doesNotContain("leftover", ".smltocoq")
        .endsWith("1\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smltocoq kernel install --user --prefix here",
        "touch file && smltocoq kernel install --prefix file",
        "smltocoq kernel run missing.json",
        "echo [ >bad.json && smltocoq kernel run bad.json",
        "echo {} >empty.json && smltocoq kernel run empty.json"
      })
  void reportsWhatItCannotDo(String script) {
    Result result = new Shell(folder).run(script);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).startsWith("smltocoq: ").doesNotContain("internal error", "Exception");
  }
}
