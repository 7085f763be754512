package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;
import static smltocoq.session.VerdictsTest.R;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Laws at the prompt, on their own and in signatures. */
class LawsTest extends SharedSession {
  private static final String TWICE =
      "fun twice n = 2 * n (*!! LAW doubles n; ENSURES: twice n = n + n; !!*)";

  private static final String MAX =
      """
      signature ORD = sig type t val le : t * t -> bool (*!! LAW refl x; ENSURES: le (x, x); !!*) end
      functor Max (X : ORD) = struct
        fun max (a, b) = if X.le (a, b) then b else a
        (*!! LAW upper a; ENSURES: X.le (a, max (a, a)); !!*)
        fun first (a : X.t, _ : X.t) = a
        (*!! LAW same a; ENSURES: first (a, a) = a; !!*)
      end
      """;

  @Test
  void aLawIsATheoremThatRewritesUntilItsFunctionIsDeclaredAgain() {
    assertThat(user.type(TWICE))
        .contains("Theorem doubles : forall n, twice n = n + n.", "law doubles: proved");
    user.type(":coq Lemma two : twice 1 = 1 + 1. rewrite doubles. reflexivity. Qed.");
    assertThat(user.type(":test doubles")).contains("law doubles: proved");
    assertThat(user.session().complete(Language.SML, ":prove doub", 11).candidates())
        .containsExactly("doubles");
    user.type("fun doubles n = n");
    assertThat(user.status()).containsExactly("doubles proved automatically", "two proved");
    user.type("fun twice n = n");
    assertThat(user.status()).containsExactly("two proved");
  }

  @Test
  void aRefutedLawGivesBindingsToPasteAndNoTheorem() {
    user.type(TWICE.replace("2 * n", "n * n"));
    user.type(user.events(Event.Contract.class).get(0).counterexample().text());
    assertThat(user.type("twice n = n + n")).contains("false");
    user.fail(":coq Check doubles.");
    assertThat(user.fail(":prove doubles")).contains("the law doubles is refuted");
  }

  @Test
  void sidesThatMayRaiseOrLoopAreEqualOnlyIfTheyReturn() {
    user.type(
        "fun risky n = if n = %s then 1 div 0 else 0 fun spin n = if n = %1$s then spin n else 0"
            .formatted(R));
    user.type(
        """
        (*!! LAW raises n; ENSURES: risky n = risky n; !!*)
        (*!! LAW loops n; ENSURES: spin n = spin n; !!*)
        (*!! LAW stored; ENSURES: [risky] = [risky]; !!*)
        """);
    assertThat(user.events(Event.Contract.class)).hasSize(3).allMatch(Event.Contract::partial);
  }

  @Test
  void aFunctorsLawHoldsOfAnArgumentThatMeetsTheLawsThatItUses() {
    assertThat(user.type(MAX)).contains("law Max.upper: proved (given X.refl)");
    assertThat(
            results(
                "structure Good : ORD = struct type t = int fun le (a, b : int) = a <= b end structure A = Max (Good)"))
        .containsExactly("Good.refl proved", "A.upper proved", "A.same proved");
    assertThat(
            results(
                "structure Sly = struct type t = int fun le (a, _ : int) = a <> %s end structure B = Max (Sly)"
                    .formatted(R)))
        .containsExactly("B.Sly.refl open", "B.upper open", "B.same proved");
    user.type(":coq Lemma sly a : Sly.le (a, B.max (a, a)) = true. apply B.upper. Qed.");
    assertThat(user.status()).contains("sly proved from admitted rests on B_X.refl");
  }

  @Test
  void aRefutedObligationKeepsTheGallinaAndProvesNothing() {
    user.type(MAX);
    assertThat(
            results(
                "structure Bad :> ORD = struct type t = int fun le (a, b : int) = a < b end structure C = Max (Bad)"))
        .containsExactly("Bad.refl refuted", "C.upper open", "C.same proved");
    assertThat(user.compute("C.max (1, 2)")).isEqualTo("2");
    user.type(":coq Lemma absurd : False. discriminate (Bad.refl 0). Qed.");
    assertThat(user.status())
        .contains("Max.upper proved given X.refl", "absurd proved from admitted rests on Bad.refl");
  }

  @Test
  void anObligationIsProvedByHandAndIsNotTheStructuresOwnLaw() {
    user.type(
        """
        structure S : sig val n : int (*!! LAW big; ENSURES: n > 0; !!*) end =
          struct val n = 1 (*!! LAW big; ENSURES: true; !!*) end
        """);
    assertThat(user.type(":prove S.big")).contains("(n >? 0) = true");
    user.type("reflexivity. Qed.");
    assertThat(user.status()).containsExactly("S.big proved");
  }

  @Test
  void aSubstructureBringsItsLawsToAFunctor() {
    user.type(MAX + "functor Wrap (structure K : ORD) = Max (K)");
    assertThat(
            results(
                "structure U : ORD = struct type t = unit fun le _ = true end structure W = Wrap (structure K = U)"))
        .containsExactly("U.refl proved", "W.upper proved", "W.same proved");
  }

  private List<String> results(String sml) {
    user.type(sml);
    return user.events(Event.Contract.class).stream()
        .map(each -> each.function() + " " + each.result().label())
        .toList();
  }
}
