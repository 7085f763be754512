package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class FaultsTest extends SharedSession {
  private static final String ENDLESS_TACTIC = ":coq Goal True. do 2000000000 do 2000000000 idtac.";

  @Test
  void aKilledCoqIsReplayedWithItsOpenProof() {
    user.type(LEN);
    user.type(":coq " + NONNEG);
    kill(pid());
    assertThat(user.type(BY_INDUCTION)).contains("starting it again", "nonneg is proved");
  }

  @Test
  void aCoqKilledInTheMiddleOfASentenceFailsOnlyThatInput() {
    user.type("val x = 1");
    long pid = pid();
    CompletableFuture<Void> killing = later(700, () -> kill(pid));
    assertThat(user.fail(ENDLESS_TACTIC)).contains("stopped unexpectedly");
    killing.join();
    assertThat(user.compute("x")).isEqualTo("1");
  }

  @Test
  void anInterruptStopsALoopOnEitherSide() {
    user.type("val x = 1 fun loop () : int = loop ()");
    for (String endless : List.of("val x = loop ()", ENDLESS_TACTIC)) {
      interrupted(endless);
    }
    assertThat(user.compute("x")).isEqualTo("1");
  }

  @Test
  void anInterruptGetsPastACoqThatHangs() throws Exception {
    user.type("val x = 1");
    long pid = pid();
    Shell.run(Path.of("."), "kill -STOP " + pid);
    interrupted("val x = 2");
    assertThat(ProcessHandle.of(pid)).isEmpty();
    assertThat(user.compute("x")).isEqualTo("1");
  }

  @Test
  void aCoqThatHangsOnGeneratedTextIsReplacedUnasked() throws Exception {
    try (Driver other = new Driver(Options.defaults().withCoqTimeout(Duration.ofSeconds(1)))) {
      other.type(":coq Check 1.");
      Shell.run(Path.of("."), "kill -STOP " + other.session().coqPid().orElseThrow());
      assertThat(other.type("val x = 2")).contains("starting it again", "✓ Coq");
    }
  }

  @Test
  void smlAndCoqAgreeAfterInterruptsAtRandomMoments() {
    Random random = new Random(8);
    user.type("val n = 0");
    for (int i = 0; i < 40; i++) {
      CompletableFuture<Void> interrupt = later(random.nextInt(40), user.session()::interrupt);
      user.submit(Input.sml("fun next [] = n + 1 | next (_ :: l) = next l; val n = next [1];"));
      interrupt.join();
      assertThat(user.outcome()).isIn(Outcome.OK, Outcome.INTERRUPTED);
      String inCoq = user.compute("n");
      assertThat(user.type("n")).isEqualTo("val it = " + inCoq + " : int");
    }
  }

  private void interrupted(String input) {
    CompletableFuture<Void> interrupt = later(300, user.session()::interrupt);
    user.fail(input);
    interrupt.join();
    assertThat(user.outcome()).isEqualTo(Outcome.INTERRUPTED);
  }

  private long pid() {
    return user.session().coqPid().orElseThrow();
  }

  private static void kill(long pid) {
    ProcessHandle process = ProcessHandle.of(pid).orElseThrow();
    process.destroyForcibly();
    process.onExit().join();
  }

  private static CompletableFuture<Void> later(int millis, Runnable action) {
    return CompletableFuture.runAsync(
        action, CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS));
  }
}
