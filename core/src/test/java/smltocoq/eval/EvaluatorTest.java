package smltocoq.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.eval.runtime.EvaluationLimits;
import smltocoq.eval.runtime.Policy;
import smltocoq.source.Diagnostic;

/** What Poly/ML cannot be asked about: depth, limits, places and permissions. */
class EvaluatorTest {
  private final Interpreter sml = new Interpreter();

  private void assertFails(String text, String place, String message) {
    Diagnostic error = sml.failure(text);
    assertThat(error.message()).isEqualTo(message);
    assertThat(error.span().text()).isEqualTo(place);
    assertThat(sml.value("1 + 1")).isEqualTo("2");
  }

  @Test
  void recursionGoesAMillionDeepOnASmallStack() throws InterruptedException {
    List<String> results = new ArrayList<>();
    sml.run(
        """
        fun sum 0 = 0 | sum n = n + sum (n - 1)
        fun guarded 0 = raise Div | guarded n = (1 + guarded (n - 1)) handle Empty => 0
        fun nest (0, v) = v | nest (n, v) = nest (n - 1, n :: v)
        val add = foldl (op o) (fn x => x) (List.tabulate (1000000, fn _ => fn x => x + 1))
        """);
    String all =
        "(sum 1000000, guarded 1000000 handle Div => 0, add 0,"
            + " nest (1000000, []) = nest (1000000, []))";
    Thread small = new Thread(null, () -> results.add(sml.value(all)), "small", 1 << 20);
    small.start();
    small.join();
    assertThat(results).containsExactly("(500000500000, 0, 1000000, true)");
  }

  @Test
  void callsInEveryTailPositionTakeNoSpace() {
    sml.run(
        """
        fun a n = n = 0 orelse (n > 0 andalso b (n - 1))
        and b n = let val next = c in (); case n of _ => (raise Div) handle Div => (next o abs) n end
        and c n : bool = if n < 0 then false else a n
        """);
    assertThat(sml.value("a " + (EvaluationLimits.DEPTH + 1000))).isEqualTo("true");
  }

  @Test
  void aLongListLiteralRuns() {
    String items = "id 1, ".repeat(20_000);
    assertThat(sml.value("fun id x = x; foldl op+ 0 [" + items + "0]")).isEqualTo("20000");
  }

  @Test
  void uncaughtExceptionsAreLocatedWhereTheyWereRaised() {
    assertFails("fun f x = 10 div x; f 0", "10 div x", "uncaught exception Div");
    assertFails("map hd [[]]", "map hd [[]]", "uncaught exception Empty");
    assertFails("fun f 0 = 1; f 2", "f 0 = 1", "uncaught exception Match");
    assertFails(
        "val SOME x = NONE : int option", "SOME x = NONE : int option", "uncaught exception Bind");
    assertFails(
        "exception E of int * string; (1 + (raise E (~1, \"\\027\"))) handle Div => 0",
        "raise E (~1, \"\\027\")",
        "uncaught exception E (~1, \"\\^[\")");
  }

  @Test
  void endlessRecursionIsRefused() {
    assertFails(
        "fun f x = 1 + f x; f 0 handle _ => 0",
        "f x = 1 + f x",
        "recursion is more than 2,500,000 calls deep");
  }

  @Test
  void endlessRecursionThroughTheBasisIsRefused() {
    assertThat(sml.failure("fun f n = hd (map f [n]); f 0").message())
        .matches("recursion through Basis functions .*|.* too deeply for the stack");
  }

  @Test
  void endlessAllocationIsRefused() {
    assertFails(
        "fun f (s, l) = f (s, s ^ \"x\" :: l); f (StringCvt.padLeft #\" \" 4000000 \"\", [])",
        "s ^ \"x\"",
        "the program holds more than 512 MB of data");
    assertFails("fun f n = f (n * n); f 2", "n * n", "an int has grown beyond 4,194,304 bits");
    assertFails("fun f s = f (s ^ s); f \"x\"", "s ^ s", "uncaught exception Size");
  }

  @Test
  void endlessPrintingIsRefused() {
    assertFails(
        "while true do print \"0123456789\"",
        "print \"0123456789\"",
        "this declaration wrote more than 8 MB");
  }

  @Test
  void everyKindOfLoopCanBeCancelled() {
    for (String loop :
        List.of(
            "while true do ()",
            "let fun f () = f () handle _ => f () in f () end",
            "let fun f () = (app ignore [1, 2, 3]; f ()) in f () end",
            "let datatype t = L | N of t * t fun big 0 = L | big n = let val t = big (n - 1)"
                + " in N (t, t) end in big 99 = big 99 end")) {
      AtomicInteger polls = new AtomicInteger();
      Interpreter cancelled =
          new Interpreter(policy -> policy.withCancellation(() -> polls.incrementAndGet() > 5));
      assertThatThrownBy(() -> cancelled.run(loop)).isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aTimeoutIsLocatedAndKeepsTheOutput() {
    Interpreter timed = new Interpreter(policy -> policy.withTimeout(Duration.ofMillis(50)));
    Diagnostic error = timed.failure("(print \"before\"; while true do ())");
    assertThat(error.message()).isEqualTo("evaluation did not finish within 0.05 s");
    assertThat(error.span().text()).isEqualTo("while true do ()");
    assertThat(timed.output()).isEqualTo("before");
  }

  @Test
  void onlyEvaluationCountsTowardsTheTimeout() throws InterruptedException {
    Policy policy = Policy.silent().withTimeout(Duration.ofSeconds(1));
    Thread.sleep(1_100);
    Interpreter late = new Interpreter(unused -> policy);
    assertThat(late.failure("fun f 0 = raise Div | f n = f (n - 1) val _ = f 10000").message())
        .isEqualTo("uncaught exception Div");
  }

  @Test
  void filesAreClosedUnlessThePolicyOpensThem(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "x");
    for (String open : List.of("openIn", "openOut", "openAppend")) {
      assertThat(sml.failure("TextIO." + open + " \"" + secret + "\"").message())
          .contains("uncaught exception Io", "may open no file");
    }
    assertThat(secret).hasContent("x");
  }

  @Test
  void aFileThatIsNeverClosedIsStillWritten(@TempDir Path folder) {
    new Interpreter(policy -> policy.withFiles(folder))
        .run("TextIO.output (TextIO.openOut \"notes\", \"kept\")");
    assertThat(folder.resolve("notes")).hasContent("kept");
  }

  @Test
  void standardInputIsReadAcrossDeclarations() {
    InputStream typed = new ByteArrayInputStream("one\ntwo".getBytes(StandardCharsets.UTF_8));
    Interpreter reading = new Interpreter(policy -> policy.withInput(typed));
    String line = "TextIO.inputLine TextIO.stdIn";
    assertThat(List.of(reading.value(line), reading.value(line), reading.value(line)))
        .containsExactly("SOME \"one\\n\"", "SOME \"two\\n\"", "NONE");
  }
}
