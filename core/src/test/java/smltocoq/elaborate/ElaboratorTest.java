package smltocoq.elaborate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import smltocoq.elaborate.context.BindingPrinter;
import smltocoq.parse.Fixities;
import smltocoq.parse.Parser;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.types.Env;

class ElaboratorTest {
  private final Elaborator elaborator = new Elaborator(new SmallBasis());

  @Test
  void leavesOlderEnvironmentsAsTheyWere() {
    Elaborated first =
        SmallBasis.elaborate(
            Env.EMPTY,
            "val r = ref [] fun double x = x + x signature S = sig type t datatype d = D of t end"
                + " functor F (X : S) = struct val r = ref [] abstype a = A with end end");
    String before = SmallBasis.printed(first);
    for (String later : List.of("val () = r := [1]", "val x = double 1.0")) {
      assertThatThrownBy(() -> SmallBasis.elaborate(first.env(), later))
          .isInstanceOf(SourceError.class);
    }
    SmallBasis.elaborate(
        first.env(),
        "signature T = S where type t = int structure A = F (type t = int datatype d = D of t)");
    assertThat(SmallBasis.printed(first)).isEqualTo(before);
  }

  @Test
  void generalisesTheTypeOfAnyExpression() {
    var exp =
        Parser.expression(new Source("t", "hd [fn (x, y) => (x + 1, y)]"), Fixities.initial());
    assertThat(elaborator.typeOf(Env.EMPTY, exp)).hasToString("int * 'a -> int * 'a");
  }

  @Test
  void completesAndLooksUpQualifiedNames() {
    Env env =
        SmallBasis.elaborate(Env.EMPTY, "structure Lib = struct val one = 1 type one = int end")
            .env();
    assertThat(elaborator.completions(env, "Li")).containsExactly("Lib", "List");
    assertThat(elaborator.completions(env, "List.f")).containsExactly("List.filter");
    assertThat(elaborator.completions(env, "None.")).isEmpty();
    assertThat(elaborator.lookup(env, "Lib.one"))
        .map(new BindingPrinter(env)::print)
        .containsExactly("val one : int", "type one = int");
  }

  @Test
  void refusesWhatGrowsExponentially() {
    assertRefused(
        "fun f0 x = (x, x)", "fun f%2$d x = f%1$d (f%1$d x)", "the type here is too large");
    assertRefused("val x0 = 1", "val x%2$d = (x%1$d, x%1$d)", "the type here is too large");
    assertRefused("type t0 = int", "type t%2$d = t%1$d * t%1$d", "the type here is too large");
    assertRefused(
        "signature S0 = sig type t end",
        "signature S%2$d = sig structure A : S%1$d and B : S%1$d end",
        "takes too long to check");
  }

  private static void assertRefused(String first, String step, String message) {
    String text =
        IntStream.range(0, 40)
            .mapToObj(i -> step.formatted(i, i + 1))
            .collect(Collectors.joining("\n", first + "\n", ""));
    assertThatThrownBy(() -> SmallBasis.elaborate(Env.EMPTY, text))
        .isInstanceOf(SourceError.class)
        .hasMessageContaining(message);
  }

  @Test
  void acceptsLongListsAndWideMatches() {
    String list = "val xs = [" + "SOME 1, ".repeat(100_000) + "NONE]";
    assertThat(SmallBasis.printed(SmallBasis.elaborate(Env.EMPTY, list)))
        .isEqualTo("val xs : int option list");
    String rules =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    "(" + "_, _, ".repeat(i) + "true, true" + ", _, _".repeat(39 - i) + ") => 1 | ")
            .collect(Collectors.joining());
    assertThat(SmallBasis.elaborate(Env.EMPTY, "val f = fn " + rules + "_ => 0").warnings())
        .isEmpty();
  }

  @Test
  void knowsThatThereAre256Characters() {
    String rules =
        IntStream.range(0, 256)
            .mapToObj(i -> "#\"\\%03d\" => 1".formatted(i))
            .collect(Collectors.joining(" | "));
    assertThat(SmallBasis.elaborate(Env.EMPTY, "val f = fn " + rules).warnings()).isEmpty();
  }
}
