package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to get smltocoq, each away from the checkout and started through a symlink. */
class InstallIT {
  private static final String FACTORIAL = "fun fact 0 = 1 | fact n = n * fact (n - 1);";
  private static final String RUN_A_CELL =
      """
      import sys, nbclient, nbformat
      cells = [nbformat.v4.new_code_cell(text) for text in sys.argv[1:]]
      notebook = nbformat.v4.new_notebook(cells=cells)
      print(nbclient.execute(notebook, kernel_name="smltocoq").cells[-1].outputs)
      """;

  @TempDir private Path folder;

  @Test
  void worksFromTheArchiveEvenWhenStartedSeveralTimesAtOnce() throws IOException {
    String script =
        """
        set -e
        mkdir 'mes outils'; tar -xzf "$1" -C 'mes outils'
        ln -s 'mes outils/smltocoq/bin/smltocoq' link
        seq 8 | xargs -P 8 -I {} sh -c 'echo "print (Int.toString {})" | ./link run -'
        """;
    Result firstStarts = new Shell(folder).run(script, Distribution.ARCHIVE);
    assertThat(firstStarts.err()).isEmpty();
    assertThat(firstStarts.out().split("")).containsOnly("12345678".split(""));
    assertThat(folder.resolve("mes outils/smltocoq/coq-lib/Sml.v")).exists();
    assertThat(folder.resolve("mes outils/smltocoq/notebooks")).isNotEmptyDirectory();
    assertWorks("mes outils");
  }

  @Test
  void theArchiveHasANoticeForEachLibraryInIt() {
    Shell shell = new Shell(folder);
    String jars =
        shell.output(
            "tar -xzf \"$1\"; ls smltocoq/lib | grep jar$ | grep -v ^smltocoq",
            Distribution.ARCHIVE);
    assertThat(folder.resolve("smltocoq/THIRD-PARTY-NOTICES.txt"))
        .content()
        .contains(jars.lines().toList())
        .contains("Permission is hereby granted", "Redistribution and use", "Apache License")
        .doesNotContain("${");
  }

  @Test
  void buildsItselfInAFreshCloneOnce() throws IOException {
    Shell shell = new Shell(folder);
    // A snapshot is cloned, so that what is tested is the checkout as it is, committed or not.
    String script =
        """
        set -e
        git init -q --bare snapshot
        snapshot() { git --git-dir=snapshot --work-tree="$checkout" "$@"; }
        checkout=$1
        snapshot add --all
        snapshot -c user.name=test -c user.email= -c commit.gpgSign=false commit -q -m Snapshot
        git clone -q snapshot 'a clone'
        ln -s 'a clone/bin/smltocoq' link
        """;
    shell.output(script, Distribution.CHECKOUT);
    Result first = shell.run("./link --version");
    assertThat(first.out()).as(first.err()).matches("smltocoq [0-9.]+\n");
    assertThat(first.err()).contains("Building");
    assertThat(shell.run("./link --version").err()).isEmpty();
    assertThat(shell.output("git -C 'a clone' status --porcelain")).isEmpty();
    assertWorks("a clone");
  }

  /** Tries the prompt, {@code check}, and the kernel, which outlives what installed it. */
  private void assertWorks(String installation) throws IOException {
    try (Tmux terminal = new Tmux(folder, 80)) {
      terminal.enter("./link", "\nsml>");
      terminal.enter(FACTORIAL, "Equations", "✓ Coq", "\nsml>");
      terminal.enter(":coq Compute fact 10.", "= 3628800");
    }
    Shell shell = new Shell(folder);
    Files.writeString(folder.resolve("fact.sml"), FACTORIAL + " val x = fact 5");
    assertThat(shell.output("./link check fact.sml")).startsWith("fact.sml: ok");
    shell.output("./link kernel install --prefix prefix && rm -r \"$1\"", installation);
    String script = "JUPYTER_PATH=$PWD/prefix/share/jupyter /usr/bin/python3 -c \"$@\"";
    assertThat(shell.output(script, RUN_A_CELL, FACTORIAL, "%%coq\nCompute fact 10."))
        .contains("3628800");
  }
}
