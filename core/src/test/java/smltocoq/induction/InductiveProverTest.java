package smltocoq.induction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import smltocoq.induction.search.Budget;
import smltocoq.session.LiveCoq;

class InductiveProverTest {
  private static final long STEPS = 1_000_000;

  private static final List<Problems.Claim> CLAIMS =
      Problems.ofSml(
          """
          datatype tally = None_ | Mark of tally
          fun join (None_, b) = b | join (Mark a, b) = Mark (join (a, b))
          fun pairs (Mark (Mark a)) = 1 + pairs a | pairs _ = 0
          fun marks None_ = 0 | marks (Mark a) = 1 + marks a
          fun back [] = [] | back (x :: xs) = back xs @ [x]
          fun onto ([], acc) = acc | onto (x :: xs, acc) = onto (xs, x :: acc)
          fun put (x : int, []) = [x] | put (x, y :: ys) = if x <= y then x :: y :: ys else y :: put (x, ys)
          fun rising ((x : int) :: y :: rest) = x <= y andalso rising (y :: rest) | rising _ = true
          fun blend ([], ys) = ys | blend (xs, []) = xs
            | blend ((x : int) :: xs, y :: ys) = if x < y then x :: blend (xs, y :: ys) else y :: blend (x :: xs, ys)
          fun copies (0, _) = [] | copies (n, x) = x :: copies (n - 1, x)
          datatype 'a bush = Bush of 'a * 'a bush list
          fun labels (Bush (x, bs)) = x :: List.concat (map labels bs)
          fun relabel f (Bush (x, bs)) = Bush (f x, map (relabel f) bs)
          (!! LAW commutes (a, b); ENSURES: join (a, b) = join (b, a); !!)
          (!! LAW halves a; ENSURES: pairs a = marks a div 2; !!)
          (!! LAW fast xs; ENSURES: onto (xs, []) = back xs; !!)
          (!! LAW keeps (x, xs); REQUIRES: rising xs; ENSURES: rising (put (x, xs)); !!)
          (!! LAW blends (xs, ys); ENSURES: length (blend (xs, ys)) = length xs + length ys; !!)
          (!! LAW counts (n, x); REQUIRES: n >= 0; ENSURES: length (copies (n, x)) = n; !!)
          (!! LAW natural f b; ENSURES: labels (relabel f b) = map f (labels b); !!)
          (!! LAW wrong (xs : int list); ENSURES: back xs = xs; !!)
          """);

  static Stream<String> laws() {
    return Stream.of("commutes", "halves", "fast", "keeps", "blends", "counts", "natural");
  }

  private static Problems.Claim claim(String name) {
    return CLAIMS.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }

  private static Outcome search(String law, long steps, Predicate<String> free) {
    return InductiveProver.search(claim(law).problem(), new Budget(steps, () -> false), free);
  }

  @ParameterizedTest
  @MethodSource("laws")
  void coqAcceptsWhatIsFound(String law) {
    Outcome outcome = search(law, STEPS, name -> true);
    assertThat(outcome).isInstanceOf(Outcome.Found.class);
    Outcome.Found found = (Outcome.Found) outcome;
    LiveCoq.assertQuiet(
        claim(law).before()
            + found.lemmaText()
            + claim(law).statement()
            + "\nProof.\n"
            + found.script()
            + "\nQed.\n");
  }

  @Test
  void lemmasAreNamedForWhatTheySayAndHideNothing() {
    Outcome.Found found =
        (Outcome.Found) search("commutes", STEPS, name -> !name.equals("join_Mark_r"));
    assertThat(found.lemmas())
        .map(Outcome.Lemma::name)
        .containsExactly("join_None_r", "join_Mark_r_2");
  }

  @Test
  void theSameStepsGiveTheSameOutcome() {
    assertThat(search("commutes", STEPS, name -> true))
        .isEqualTo(search("commutes", STEPS, name -> true));
    assertThat(search("commutes", 100, name -> true)).isInstanceOf(Outcome.RanOut.class);
  }

  @Test
  void aSessionKeepsTheScriptOfAPolymorphicLawWhoseVariableHidesAValue() {
    String program =
        """
        val n = 3
        fun copies (n, x) = if n <= 0 then [] else x :: copies (n - 1, x)
        (!! LAW counts (n, x); REQUIRES: n >= 0; ENSURES: length (copies (n, x)) = n; !!)
        """;
    assertThat(LiveCoq.check(program).toString())
        .contains("automatically")
        .doesNotContain("sml_auto");
  }

  @Test
  void itGivesUpOnWhatIsFalse() {
    assertThat(search("wrong", STEPS, name -> true)).isInstanceOf(Outcome.GaveUp.class);
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(
            () ->
                InductiveProver.search(
                    claim("fast").problem(), new Budget(STEPS, () -> true), name -> true))
        .isInstanceOf(CancellationException.class);
  }
}
