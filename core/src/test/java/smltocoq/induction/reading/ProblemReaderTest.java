package smltocoq.induction.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.induction.Problems;
import smltocoq.induction.Problems.Claim;
import smltocoq.induction.terms.Fact;
import smltocoq.induction.terms.Problem;
import smltocoq.induction.terms.Symbol;
import smltocoq.session.CheckReport;
import smltocoq.session.EventLog;
import smltocoq.session.LiveCoq;

class ProblemReaderTest {
  private static final String PROGRAM =
      """
      datatype 'a tree = Z | S of 'a tree * 'a
      fun flat Z = [] | flat (S (l, x)) = flat l @ [x]
      fun fib 0 = 0 | fib 1 = 1 | fib n = fib (n - 1) + fib (n - 2)
      fun first (0, _) = [] | first (_, []) = [] | first (n, x :: xs) = x :: first (n - 1, xs)
      fun weight n = 1 + (case n mod 3 of 0 => 5 | ~2 => 1 | k => k)
      fun hop n = if n = 1 then 0 else hop (if n mod 2 = 0 then n div 2 else 3 * n + 1)
      (!! count (x, t) ==> n; REQUIRES: true; ENSURES: n >= 0; !!)
      fun count (x, t) = length (List.filter (fn y => y = x) (flat t))
      (!! mixed (n, t) ==> ok; REQUIRES: n > 0; ENSURES: ok; !!)
      fun mixed (n, t) =
        Int.compare (fib n + hop n, foldl op+ (weight n) (first (n, flat t))) = LESS
      """;

  private static List<String> rules(Problem problem, String function) {
    return problem.definitions().rules(Symbol.function(function)).stream()
        .map(rule -> rule.left() + " = " + rule.right())
        .toList();
  }

  /** Coq takes the supporting lemmas, and after the opening its goal is the one that was read. */
  private static void assertFaithful(Claim claim) {
    Problem problem = claim.problem();
    LiveCoq.assertAccepts(
        String.join(
            "\n",
            claim.before(),
            String.join("\n", problem.supports().values()),
            claim.statement(),
            String.join(" ", problem.opening()),
            "change (" + problem.text().equation(problem.goal().conclusion()) + ").",
            "Abort."));
  }

  @Test
  void aContractIsReadWithAllThatItDependsOn() {
    List<Claim> claims = Problems.ofSml(PROGRAM);
    Problem problem = claims.get(claims.size() - 1).problem();
    assertThat(problem.goal()).hasToString("(n >? 0) = true -> mixed (n, t) = true");
    assertThat(rules(problem, "flat"))
        .containsExactly("flat Z = []", "flat (S (l, x)) = flat l ++ [x]");
    assertThat(rules(problem, "first"))
        .containsExactly(
            "first (n, []) = []",
            "first (n, x :: xs) = if n =? 0 then [] else x :: first (n - 1, xs)");
    assertThat(rules(problem, "fib"))
        .containsExactly(
            "fib n = if n =? 0 then 0 else if n =? 1 then 1"
                + " else if n <? 0 then diverges else fib (n - 1) + fib (n - 2)");
    assertThat(rules(problem, "weight")).hasSize(1);
    assertThat(rules(problem, "foldl")).hasSize(2);
    assertThat(rules(problem, "hop")).isEmpty();
    assertThat(problem.facts())
        .map(fact -> fact.statement().toString())
        .contains("(count (x, t) >=? 0) = true");
    assertFaithful(claims.get(claims.size() - 1));
  }

  @Test
  void theBasisGetsClausesAndANameMayBeThatOfAType() {
    Claim claim =
        Problems.ofSml(
                """
                fun prod (l, s) = List.nth (l, size s)
                (!! LAW cut (l : int list, s, n); ENSURES: prod (List.take (l, n), s) = prod (List.drop (l, n), s); !!)
                """)
            .get(0);
    for (String function : List.of("List.take", "List.drop", "List.nth", "size")) {
      assertThat(rules(claim.problem(), function)).as(function).hasSize(2);
    }
    assertThat(claim.problem().definitions().datatypes()).containsKey("prod");
    assertFaithful(claim);
  }

  @Test
  void aSessionReadsAPolymorphicLawAfterItsBinders() {
    CheckReport report =
        LiveCoq.check(
            """
            fun mem (x, []) = false | mem (x, y :: r) = x = y orelse mem (x, r)
            (!! LAW last (x, xs); ENSURES: mem (x, xs @ [x]); !!)
            """);
    assertThat(EventLog.of(report).text()).contains("law last: proved (automatically");
  }

  @Test
  void theUsersLemmasAreTakenApartAndOtherShapesLeftOut() {
    List<Claim> claims =
        Problems.ofGallina(
            """
            Module Type ORDER. Parameter t : Type. Parameter le : t * t -> bool. End ORDER.
            Declare Module O : ORDER.
            Theorem some : exists x : Z, x = x. Admitted.
            Theorem both : forall a b : Z, a <> b -> (a < b <-> b > a). Admitted.
            Theorem last {A} (rev : A) : forall x (l : list A), O.le (x, x) = true -> [rev] ++ l <> [].
            Admitted.
            """);
    assertThat(claims).extracting(Claim::name).containsExactly("last");
    Problem problem = claims.get(0).problem();
    assertThat(problem.facts())
        .extracting(Fact::statement)
        .map(String::valueOf)
        .endsWith("a <> b -> a < b -> b > a", "a <> b -> b > a -> a < b");
    assertThat(problem.goal()).hasToString("O.le (x, x) = true -> [rev] ++ l <> []");
    assertFaithful(claims.get(0));
  }
}
