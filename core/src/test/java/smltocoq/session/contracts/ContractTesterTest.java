package smltocoq.session.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import smltocoq.eval.BoundContract;
import smltocoq.eval.Interpreter;
import smltocoq.source.Snippet;

class ContractTesterTest {
  private static TestResult search(Interpreter sml, Effort effort) {
    return ContractTester.test(
        sml.evaluator(), sml.contracts().get(0), sml.fixities(), effort, () -> false);
  }

  @TestFactory
  Stream<DynamicTest> searches() throws IOException {
    return Snippet.texts(getClass(), "searches.sml").stream()
        .skip(1)
        .map(text -> DynamicTest.dynamicTest(expectation(text), () -> check(text)));
  }

  private static String expectation(String text) {
    return text.substring(text.lastIndexOf("(* ") + 3, text.length() - 3);
  }

  private static void check(String text) {
    Interpreter sml = new Interpreter().run(text);
    TestResult result = search(sml, Effort.QUICK);
    assertThat(result.verdict() + " | " + result.counterexample() + " | " + result.detail())
        .startsWith(expectation(text));
    // A local function cannot be called from outside.
    if (result.detail().startsWith("this call gives") && sml.contracts().get(0).local() == null) {
      assertThat(result.detail())
          .startsWith("this call gives " + sml.value(result.counterexample()) + ",");
    }
  }

  @Test
  void trialsLeaveNoTrace() {
    Interpreter sml =
        new Interpreter()
            .run(
                """
                val calls = ref 0
                val table = Array.array (1, 0)
                val text = TextIO.openString "ab"
                (!! noisy n ==> r; REQUIRES: true; ENSURES: r = (1, SOME #"a"); !!)
                fun noisy n =
                  (print "x"; Array.update (table, 0, n); calls := !calls + 1;
                   (!calls, TextIO.input1 text))
                """);
    assertThat(search(sml, Effort.QUICK).verdict()).isEqualTo(TestResult.Verdict.PASSED);
    assertThat(sml.value("(!calls, Array.sub (table, 0), TextIO.inputAll text)"))
        .isEqualTo("(0, 0, \"ab\")");
    assertThat(sml.output()).isEmpty();
  }

  @Test
  void aLongerSearchFindsMoreAndEverySearchRepeats() {
    Interpreter sml =
        new Interpreter()
            .run(
                """
                (!! short l ==> r; REQUIRES: true; ENSURES: r; !!)
                fun short (l : unit list) = length l < 4 * 5
                """);
    assertThat(search(sml, Effort.QUICK)).isEqualTo(search(sml, Effort.QUICK));
    assertThat(search(sml, Effort.QUICK).verdict()).isEqualTo(TestResult.Verdict.PASSED);
    assertThat(search(sml, Effort.THOROUGH).counterexample())
        .isEqualTo("short [" + "(), ".repeat(19) + "()]");
  }

  @Test
  void aSearchCanBeCancelled() {
    Interpreter sml =
        new Interpreter().run("(!! id x ==> y; REQUIRES: true; ENSURES: x = y; !!) fun id x = x");
    BoundContract contract = sml.contracts().get(0);
    assertThatThrownBy(
            () ->
                ContractTester.test(
                    sml.evaluator(), contract, sml.fixities(), Effort.THOROUGH, () -> true))
        .isInstanceOf(CancellationException.class);
  }
}
