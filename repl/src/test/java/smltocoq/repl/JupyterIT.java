package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel's protocol and its installation. */
class JupyterIT extends KernelTests {
  @ParameterizedTest
  @ValueSource(strings = {"conformance", "cells", "failures", "reruns", "deletions", "life"})
  void passes(String tests) {
    assertEnds(tests, "OK");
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
