package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  @TempDir Path folder;

  /** Works in a session, says which Coq it has, and waits to be killed. */
  static final class Victim {
    private Victim() {}

    public static void main(String[] arguments) throws IOException {
      Session session = Session.open(Options.defaults().withJournalFolder(Path.of(arguments[0])));
      for (String text :
          List.of("val x = 1", "val x = 2", ":undo", "val x = 1 div 0", ":coq Goal x = 1.")) {
        session.submit(Input.sml(text), event -> {});
      }
      System.out.println(session.coqPid().orElseThrow());
      System.exit(System.in.read());
    }
  }

  @Test
  void aKilledSessionLeavesNoCoqAndCanBeBroughtBack() throws Exception {
    Process victim = Shell.java(Victim.class, folder);
    long pid = Long.parseLong(victim.inputReader().readLine());
    assertThat(resumed()).contains("no session to resume");
    victim.toHandle().destroyForcibly();
    victim.waitFor();
    Shell.run(
        folder,
        "for i in $(seq 100); do grep -qs coqtop /proc/%d/cmdline || exit 0; sleep .1; done; exit 1"
            .formatted(pid));
    try (Driver user = new Driver(Options.defaults().withJournalFolder(folder))) {
      assertThat(user.session().resume(event -> {})).isEqualTo(Outcome.OK);
      assertThat(user.type("reflexivity. Qed.")).contains("is proved");
      assertThat(user.type("x")).contains("= 1");
    }
  }

  @Test
  void aLineCutShortIsIgnoredAndAnotherVersionIsRefused() throws IOException {
    String journal =
        """
        {"format":"smltocoq-journal","version":1}
        {"language":"sml","text":"val x = 1"}
        {"language":"sml","te""";
    Files.writeString(folder.resolve("a.jsonl"), journal.replace(":1}", ":2}"));
    assertThat(resumed()).contains("another version");
    Files.writeString(folder.resolve("a.jsonl"), journal);
    assertThat(resumed()).isEqualTo("Resumed 1 of 1 inputs.");
  }

  @Test
  void aJournalThatCannotBeWrittenIsOnlyAWarning() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    try (Driver user = new Driver(Options.defaults().withCoq(false).withJournalFolder(file))) {
      assertThat(user.type("val x = 1")).contains("cannot write the journal");
      assertThat(user.type("x")).isEqualTo("val it = 1 : int");
    }
  }

  private String resumed() {
    try (Session session =
        Session.open(Options.defaults().withCoq(false).withJournalFolder(folder))) {
      List<String> said = new ArrayList<>();
      session.resume(event -> said.add(event.plain()));
      return String.join("\n", said);
    }
  }
}
