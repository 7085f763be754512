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
              """)
          .stream()
          .map(Problems.Claim::problem)
          .toList();

  private static Explorer explorer(int claim) {
    return new Explorer(PROBLEMS.get(claim), new Tester(PROBLEMS.get(claim)));
  }

  @Test
  void theUsualLawsAreFoundAndTheirInstancesLeftOut() {
    assertThat(explorer(0).conjectures())
        .map(String::valueOf)
        .containsSubsequence(
            "back (back xs) = xs",
            "onto (xs, ys) = back xs ++ ys",
            "back (xs ++ ys) = back ys ++ back xs")
        .doesNotContain("back xs ++ [] = back xs", "onto (xs, x :: ys) = back xs ++ x :: ys");
  }

  @Test
  void aLawAboutRecursionOnAnIntGetsThePremiseThatItNeeds() {
    assertThat(explorer(1).bearingOn(List.of(), PROBLEMS.get(1).goal().conclusion()))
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
