package smltocoq.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.source.Source;

/** What a program can do to the process and the system around it, on each path. */
class ProgramExitTest {
  private static final String EXIT = "OS.Process.exit OS.Process.success";

  private final List<Event> events = new ArrayList<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Test
  void underRunAnExitEndsTheProgramWithItsStatus() {
    String start = "val () = OS.Process.atExit (fn () => print \"last\"); val () = print \"a \";";
    assertThat(run(start + "val () = " + EXIT + " handle _ => (); val () = print \"b\";"))
        .isEqualTo(Outcome.OK);
    assertThat(out.toString(UTF_8)).isEqualTo("a last");
    out.reset();
    assertThat(run(start + "val () = OS.Process.terminate OS.Process.failure;"))
        .isEqualTo(Outcome.FAILED);
    assertThat(out.toString(UTF_8)).isEqualTo("a ");
    out.reset();
    assertThat(run(start)).isEqualTo(Outcome.OK);
    assertThat(out.toString(UTF_8)).isEqualTo("a last");
    assertThat(events).isEmpty();
  }

  @Test
  void underRunACommandsOutputIsTheProgramsOwn() {
    run("val () = (print \"a\"; OS.Process.system \"printf b\"; print \"c\");");
    assertThat(out.toString(UTF_8)).isEqualTo("abc");
  }

  @Test
  void aScriptThatExitsIsStillTranslated() {
    Batch.Translated translated = translate("val a = 1; val () = " + EXIT + "; val b = 2;");
    assertThat(translated.outcome().accepted()).isTrue();
    assertThat(translated.gallina()).contains("Definition a := 1.", "Definition b := 2.");
    assertThat(text()).contains("this exit ends only its declaration");
  }

  @Test
  void anExitCannotStandInForAResultOrEndAnotherFilesTest() {
    assertThat(translate("val n : int = " + EXIT).outcome()).isEqualTo(Outcome.FAILED);
    assertThat(translate("val () = OS.Process.exit OS.Process.failure").outcome())
        .isEqualTo(Outcome.FAILED);
    assertThat(translate("fun f () : bool = " + EXIT, "val true = f ()").outcome())
        .isEqualTo(Outcome.FAILED);
    assertThat(text()).contains("exits with a failure", "exits before the declaration at 1.sml");
  }

  @Test
  void underTranslateAProgramReachesNoFileProcessOrVariable(@TempDir Path folder) {
    Path file = folder.resolve("made");
    String program =
        """
        val true = (OS.Process.system "touch %1$s"; false) handle OS.SysErr _ => true
        val true = (BinIO.openOut "%1$s"; false) handle IO.Io _ => true
        val true = (OS.FileSys.mkDir "%1$s"; false) handle OS.SysErr _ => true
        val true = (OS.FileSys.access ("/", []); false) handle OS.SysErr _ => true
        val NONE = OS.Process.getEnv "PATH"
        """
            .formatted(file);
    assertThat(translate(program).outcome().accepted()).as(this::text).isTrue();
    assertThat(file).doesNotExist();
  }

  @Test
  void sleepingCountsAgainstTheTimeout() {
    Source program = new Source("t.sml", "val () = OS.Process.sleep (Time.fromSeconds 600)");
    Options brief = Options.defaults().withTimeout(Duration.ofMillis(50));
    assertThat(Batch.translate(List.of(program), brief, events::add).outcome())
        .isEqualTo(Outcome.FAILED);
  }

  @Test
  void onlyASuccessfulLineAtThePromptLeavesTheSession() {
    try (Session session = Session.open(Options.defaults().withCoq(false))) {
      assertThat(submit(session, "val a = 1;\n" + EXIT + ";")).isEqualTo(Outcome.OK);
      assertThat(submit(session, "OS.Process.exit OS.Process.failure;")).isEqualTo(Outcome.FAILED);
      assertThat(submit(session, "a + 1;")).isEqualTo(Outcome.OK);
      assertThat(submit(session, EXIT + ";")).isEqualTo(Outcome.QUIT);
    }
  }

  private Outcome submit(Session session, String text) {
    return session.submit(Input.of(Language.SML, new Source("stdin", text)), events::add);
  }

  private Outcome run(String text) {
    return Batch.run(List.of(new Source("t.sml", text)), Options.defaults(), out, out, events::add);
  }

  private Batch.Translated translate(String... files) {
    List<Source> program =
        IntStream.range(0, files.length).mapToObj(i -> new Source(i + ".sml", files[i])).toList();
    return Batch.translate(program, Options.defaults(), events::add);
  }

  private String text() {
    return events.stream().map(Event::plain).collect(Collectors.joining("\n"));
  }
}
