package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.eval.runtime.Cons;
import smltocoq.session.check.ExpectedValue;
import smltocoq.source.Source;
import smltocoq.translate.state.Context;
import smltocoq.types.Type;
import smltocoq.types.Types;

class CheckTest {
  private static final String DOUBLE =
      "(!! double n ==> m; REQUIRES: true; ENSURES: m = n + n; !!) fun double n = 2 * n\n";

  @Test
  void comparesEveryKindOfFirstOrderValue() {
    CheckReport report =
        LiveCoq.assertChecks(
            """
            datatype 'a tree = Node of 'a tree * 'a * 'a tree | Leaf | Many of {z : 'a tree list, a : unit}
            type name = string
            val big = ~12345678901234567890123 val big = big + 1
            val reals = [0.1 + 0.2, ~0.0, 1.0 / 0.0, ~1.0 / 0.0, 0.0 / 0.0, 5e~324]
            val text : name * char * string = ("a\\"b\\n\\255", #"\\000", "")
            val words = (0w0 - 0w1 : word, 0w255 : Word8.word)
            val others = (vector [SOME true, NONE], Int.compare (2, 1), (), {2 = 1, b = [LESS]})
            val tree = Node (Leaf, (1, Node (Leaf, "", Leaf)), Many {a = (), z = [Leaf, Leaf]})
            val long = List.tabulate (1200, fn i => if i = 7 then Leaf else Node (Leaf, i, Leaf))
            structure S = struct structure T = struct val deep = [[1], []] end end
            val function = (1, fn (x : int) => x)
            """);
    assertThat(report.values())
        .extracting(CheckReport.Value::name)
        .containsExactly(
            "big", "big", "reals", "text", "words", "others", "tree", "long", "S.T.deep");
  }

  @Test
  void theExpectedValueIsToldFromItsNeighbours() {
    Type pair = Types.pair(Types.REAL, Types.list(Types.INT));
    String tactic =
        new ExpectedValue(Context.EMPTY)
            .tactic(pair, new Object[] {0.0, new Cons(1L, Cons.NIL)})
            .orElseThrow();
    String expected = "Definition e : float * list Z := ltac:(" + tactic + "). ";
    LiveCoq.assertAccepts(expected + "Check eq_refl : e = (0%float, [1]).");
    assertThat(LiveCoq.rejection(expected + "Check eq_refl : e = ((-0)%float, [1]).")).isPresent();
  }

  @Test
  void aSignatureMayListConstructorsInAnotherOrder() {
    String program =
        """
        structure M :> sig datatype t = B | A of int end = struct datatype t = A of int | B end
        datatype other = B | A of int
        val both = (M.A 1, A 2)
        """;
    assertThat(LiveCoq.assertChecks(program).values()).hasSize(1);
  }

  @Test
  void aValueTooLargeToCompareIsNamed() {
    CheckReport report =
        LiveCoq.assertChecks("val big = List.tabulate (30000, abs) val n = length big");
    assertThat(report.values()).extracting(CheckReport.Value::name).containsExactly("n");
    assertThat(report.events(Event.Problem.class).get(0).plain()).contains("big is too large");
  }

  @Test
  void aRefusalLeavesTheRestChecked() {
    CheckReport report = LiveCoq.check("val r = ref not val x = 2");
    assertThat(report.outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(report.summary()).isEqualTo("refused: 1 value agrees, 1 declaration refused");
  }

  @Test
  void aFolderIsCheckedInOrderAndOneBadFileStopsNothing() {
    List<String> texts =
        List.of(
            DOUBLE + "fun len [] = 0 | len (_ :: l) = 1 + len l val n = len [double 1]",
            "val x = 1 +",
            "fun loop () : int = loop () val x = loop ()",
            DOUBLE.replace("2 * n", "n"),
            "fun c n = if n = 1 then 0 else c (if n mod 2 = 0 then n div 2 else 3 * n + 1)\n"
                + "(!! f n ==> m; REQUIRES: n > 0; ENSURES: m = 0; !!) fun f n = c n");
    List<CheckReport> finished = new ArrayList<>();
    List<CheckReport> reports =
        Checker.check(
            texts.stream().map(text -> List.of(new Source("p.sml", text))).toList(),
            Options.defaults().withStrict(true).withTimeout(Duration.ofSeconds(2)),
            finished::add,
            event -> {});
    assertThat(finished).hasSameSizeAs(texts);
    assertThat(reports)
        .extracting(CheckReport::summary)
        .containsExactly(
            "ok: 1 value agrees, 1 contract proved",
            "failed",
            "failed",
            "failed: 0 values agree, 1 contract refuted",
            "failed: 0 values agree, 1 contract open");
    JsonObject json = JsonParser.parseString(CheckReport.json(reports)).getAsJsonObject();
    assertThat(json.get("rungs").toString()).contains("\"structural\":1", "\"general\":1");
    assertThat(json.getAsJsonArray("programs").get(0).toString())
        .contains("{\"name\":\"n\",\"sml\":\"1\",\"agrees\":true", "\"result\":\"proved\"");
    assertThat(json.getAsJsonArray("programs").get(1).toString())
        .contains("\"exit\":1", "\"line\":1");
  }

  @Test
  void stateThatCoqIsSlowToComputeIsNotCompared() {
    Source program =
        new Source(
            "p.sml",
            """
            val seen = ref ([] : int list)
            val early = length (!seen)
            val () = app (fn i => seen := i :: !seen) (List.tabulate (30000, fn i => i))
            val late = length (!seen)
            """);
    Options options = Options.defaults().withCoqTimeout(Duration.ofSeconds(2));
    CheckReport report =
        Checker.check(List.of(List.of(program)), options, done -> {}, event -> {}).get(0);
    assertThat(report.summary()).isEqualTo("ok: 1 value agrees");
    assertThat(report.events())
        .filteredOn(Event.Problem.class::isInstance)
        .map(event -> ((Event.Problem) event).diagnostic().message())
        .containsExactly("late takes Coq too long to compute, so it is not compared");
  }
}
