package smltocoq.induction.conjectures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.induction.Problems;
import smltocoq.induction.terms.Problem;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.testing.Tester;

class ExplorerTest {
  private static final List<Problem> PROBLEMS =
      Problems.ofSml(
              """
              fun back [] = [] | back (x :: xs) = back xs @ [x]
              fun onto ([], acc) = acc | onto (x :: xs, acc) = onto (xs, x :: acc)
              fun fact 0 = 1 | fact n = n * fact (n - 1)
              fun loop (0, acc) = acc | loop (n, acc) = loop (n - 1, n * acc)
              fun above (_, []) = true | above (b, x :: xs) = b < x andalso above (b, xs)
              (!! LAW fast (xs : int list); ENSURES: onto (xs, []) = back xs; !!)
              (!! LAW same n; REQUIRES: n >= 0; ENSURES: loop (n, 1) = fact n; !!)
              (!! LAW lower (a, b, xs); REQUIRES: above (b, xs) andalso a < b; ENSURES: above (a, xs); !!)
              (!! LAW twice (xs : int list, ys); ENSURES: back (back (xs @ ys)) = xs @ ys; !!)
              (!! LAW shared (b, xs);
                  ENSURES: length (List.filter (fn x => x < b) xs @ List.filter (fn x => x >= b) xs) < 9; !!)
              """)
          .stream()
          .map(Problems.Claim::problem)
          .toList();

  private static List<Proposition> laws(int claim) {
    Problem problem = PROBLEMS.get(claim);
    return new Explorer(problem, new Tester(problem.definitions(), List.of()))
        .bearingOn(List.of(), problem.goal().conclusion());
  }

  @Test
  void theUsualLawsAreFoundAndTheirInstancesLeftOut() {
    assertThat(laws(0)).map(String::valueOf).contains("onto (xs, ys) = back xs ++ ys");
    assertThat(laws(3))
        .map(String::valueOf)
        .containsSubsequence("back (back xs) = xs", "back (xs ++ ys) = back ys ++ back xs")
        .doesNotContain("back (back (xs ++ ys)) = xs ++ ys");
  }

  @Test
  void twoFiltersWithOppositeTestsShareOutAList() {
    assertThat(laws(4))
        .filteredOn(Explorer::isDistributive)
        .map(String::valueOf)
        .anyMatch(law -> law.startsWith("List.length (filter") && law.endsWith("= List.length xs"));
  }

  @Test
  void anAbstractFunctionIsTestedUnderItsLaws() {
    List<Problems.Claim> claims =
        Problems.ofGallina(
            """
            Module Type ORDER. Parameter t : Type. Parameter le : t * t -> bool. End ORDER.
            Declare Module O : ORDER.
            Theorem total : forall x y, O.le (x, y) || O.le (y, x) = true. Admitted.
            Theorem reflexive : forall x, O.le (x, x) = true. Admitted.
            """);
    Problem problem = claims.get(1).problem();
    assertThat(new Tester(problem).confirms(problem.goal())).isTrue();
    assertThat(new Tester(problem.definitions(), List.of()).refutes(problem.goal())).isTrue();
  }

  @Test
  void aLawAboutRecursionOnAnIntGetsThePremiseThatItNeeds() {
    assertThat(laws(1))
        .map(String::valueOf)
        .containsAnyOf(
            "(0 <=? x) = true -> loop (x, y) = y * fact x",
            "(0 <=? x) = true -> loop (x, y) = fact x * y");
  }

  @Test
  void theTesterMeetsPremisesAndRefutesWhatFailsWithoutThem() {
    Problem problem = PROBLEMS.get(2);
    Tester tester = new Tester(problem);
    assertThat(tester.confirms(problem.goal())).isTrue();
    assertThat(tester.refutes(Proposition.of(List.of(), problem.goal().conclusion()))).isTrue();
  }
}
