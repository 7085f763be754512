package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways to make a false statement look proved. */
class VerdictsTest extends SharedSession {
  /** A value that testing misses. */
  static final String R = "123456789 * 7 + 1";

  static final String NONNEGATIVE = "(!! %s n ==> r; REQUIRES: true; ENSURES: r >= 0; !!)\n";
  private static final String SQUARE =
      NONNEGATIVE.formatted("square") + "fun square n = if n = " + R + " then ~1 else n * n";
  private static final String GOOD = NONNEGATIVE.formatted("f") + "fun f n = n * n\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lemma rev_involutive (l : list Z) : rev l = l. Abort.",
        "Lemma rev_involutive (l : list Z) : rev l = l. Time Abort All.",
        "Lemma l : False. Abort. Definition l := I.",
        "Lemma l : False. Definition l := I. Abort.",
        "Module M. Definition l := I. End M. Import M. Lemma l : False. Abort."
      })
  void anAbortedLemmaIsNotListed(String coq) {
    user.type(":coq " + coq);
    assertThat(user.status()).isEmpty();
  }

  @Test
  void anImportDoesNotChangeWhichFunctionAContractIsAbout() {
    assertThat(user.type(SQUARE)).contains("square: open");
    user.type(":coq Import Z.");
    user.type(":prove square");
    user.fail("intros n r [<- _]. rewrite square_spec. nia. Qed.");
    user.type("Abort.");
    assertThat(user.status()).containsExactly("square_THM admitted :prove square");
    user.type("val v = square (" + R + ")");
    assertThat(user.compute("v")).isEqualTo("-1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Definition true := false.",
        "Lemma x : bool. exact false. Defined true.",
        "Definition x : bool. transparent_abstract (exact false) using true. Defined.",
        "Inductive mine := true | other.",
        "Notation \"a >=? b\" := true : sml_scope.",
        "Notation \"'square_THM_statement'\" := True.",
        "Definition square_THM_statement := True.",
        "Fixpoint one (n : nat) : bool := false with true (n : nat) : bool := false."
      })
  void noDeclarationChangesAContractsStatement(String coq) {
    user.type(SQUARE);
    user.type(":coq " + coq);
    user.submit(Input.sml(":prove square"));
    for (String proof : new String[] {"exact I.", "intros n r [_ H]. easy.", "intuition."}) {
      user.submit(Input.coq(proof + " Qed."));
    }
    assertThat(user.status()).noneMatch(line -> line.matches("square_THM proved( automatically)?"));
  }

  @Test
  void aLemmaCannotStandInForARefutedContract() {
    user.type(NONNEGATIVE.formatted("g") + "fun g n = n");
    assertThat(user.type(":coq Lemma g_THM : True. exact I. Qed."))
        .contains("your lemma g_THM is proved");
    assertThat(user.status()).containsExactly("g_THM refuted by g ~1", "your lemma g_THM proved");
    user.type("fun g n = n - 1");
    assertThat(user.status()).containsExactly("your lemma g_THM proved");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Set Warnings \"-all\". Context (H : False).",
        "Set Warnings \"-all\". Hypotheses (H : False) (G : True).",
        "Axiom H : False. Set Printing Depth 2.",
        "Axiom H : False. Set Printing Width 1.",
        "#[bypass_check(guard)] Fixpoint spin (n : nat) : False := spin n. Definition H := spin O.",
        "#[bypass_check(positivity)] Inductive bad := B : (bad -> False) -> bad."
            + " Definition no (b : bad) := let (f) := b in f b. Definition H := no (B no).",
        "Axiom functional_extensionality_dep : False. Definition H := functional_extensionality_dep.",
        "Module Coq. Module Floats. Module PrimFloat. Axiom H : False. End PrimFloat. End Floats."
            + " End Coq. Import Coq.Floats.PrimFloat. Definition H := Top.Coq.Floats.PrimFloat.H.",
        "Lemma H : False. Unset Guard Checking."
            + " abstract (exact ((fix spin (n : nat) : False := spin n) O)). Set Guard Checking. Qed.",
        "Module Type I. Parameter Inline x : nat -> False. End I. Module M."
            + " #[bypass_check(guard)] Fixpoint x (n : nat) : False := x n. End M."
            + " Module F (X : I). Definition y := X.x. End F. Module R := F M. Definition H := R.y O.",
        "Axiom float : False. Definition H := float.",
        "Module Type S. Parameter H : False. End S. Declare Module M : S. Import M.",
        "Axiom H : False. Notation \"'Assumptions'\" := 1."
      })
  void whatRestsOnAnAssumptionIsNotPlainlyProved(String coq) {
    user.type(":coq " + coq);
    assertThat(user.type(":coq Lemma wrong : 1 = 2. destruct H. Qed.")).contains("rests on");
    assertThat(user.status())
        .anyMatch(line -> line.startsWith("wrong proved from admitted rests on"));
  }

  @Test
  void aHypothesisCountsUnlessTheStatementShowsIt() {
    user.type(
        """
        :coq Section S. Variable A : Type. Hypothesis H : False.
        Lemma wrong : 1 = 2. destruct H. Qed.
        Lemma right_ (x : A) : x = x. easy. Qed.
        End S.
        Module Type T. Parameter t : Type. Parameter H : False. End T.
        Module F (X : T).
        Lemma wrong : 1 = 2. destruct X.H. Qed.
        Lemma right_ (x : X.t) : x = x. easy. Qed.
        End F.
        """);
    assertThat(user.status())
        .containsExactly(
            "wrong proved from admitted rests on H",
            "right_ proved",
            "F.wrong proved given X.H",
            "F.right_ proved");
  }

  @Test
  void extensionalityAndFloatsAreTrusted() {
    user.type("val half = 0.5 + 0.25");
    user.type(":coq Lemma l : half = half /\\ (fun x : Z => x + 0) = (fun x => x).");
    user.type(
        "split; [easy | apply FunctionalExtensionality.functional_extensionality; lia]. Qed.");
    assertThat(user.status()).containsExactly("l proved");
  }

  @Test
  void aVerdictFollowsAChangeToWhatItUsesUnnamed() {
    user.cell(
        "a",
        "%%coq\nDefinition p := 1 = 1. Lemma base : p. easy. Qed. #[local] Hint Resolve base : mine.");
    user.cell("b", "%%coq\nLemma uses : 1 = 1. easy. Qed.");
    user.cell("a", "%%coq\nLemma base : 1 = 2. Admitted.");
    assertThat(user.status()).containsExactlyInAnyOrder("uses proved", "base admitted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s fun f n = ~1",
        "%s val f = fn n => ~1",
        "%s structure S = struct fun f n = ~1 end open S",
        "local %s in fun f n = ~1 end",
        "fun f n = ~1 local %s in val g = f end",
        "structure S = struct %s fun f n = ~1 end"
      })
  void aContractSaysNothingOfTheFunctionThatTakesItsName(String shape) {
    String sml = shape.formatted(GOOD);
    assertThat(LiveCoq.check(sml).events(Event.Contract.class))
        .singleElement()
        .matches(contract -> contract.result() == Event.Contract.Result.OPEN)
        .matches(contract -> contract.detail().contains("an earlier"));
    user.type(sml);
    assertThat(user.status()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%s val f = f", "%s datatype f = F", "%1$s %1$s", "local %s in val g = f end"})
  void aContractStaysProvedWhileItsNameMisleadsNobody(String shape) {
    assertThat(LiveCoq.check(shape.formatted(GOOD)).events(Event.Contract.class))
        .isNotEmpty()
        .allMatch(contract -> contract.result() == Event.Contract.Result.PROVED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1 div 0", "length (tl [])", "let fun spin k = spin (k + 1) in spin 0; 0 end"})
  void aContractIsOpenUntilItsCallIsShownToReturn(String failure) {
    String sml =
        NONNEGATIVE.formatted("h") + "fun h n = if n = " + R + " then " + failure + " else 0";
    assertThat(user.type(sml)).contains("h: open (holds whenever it returns");
    assertThat(user.status())
        .contains(
            "h_THM admitted open: holds whenever it returns; :prove h",
            "h_RETURNS admitted :prove h");
    assertThat(user.type(":prove h")).contains("Returns");
    assertThat(CheckReport.json(List.of(LiveCoq.check(sml))))
        .contains("\"result\": \"open\"", "\"partial\": true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(fn _ => 0) (p n)",
        "(fn a => fn b => a) 0 (p n)",
        "(fn g => g (p n)) (fn _ => 0)",
        "case SOME (p n) of SOME _ => 0 | NONE => 1",
        "case [p n] of [] => 1 | _ => 0",
        "case (fn _ => 0, 1) of (g, _) => g (p n)",
        "case {a = p n, b = 0} of {b, ...} => b",
        "#2 (p n, 0)",
        "#b {a = p n, b = 0}",
        "(p n; 0)",
        "let val x = p n in 0 end",
        "let val (_, x) = (p n, 0) in x end",
        "let val g = fn _ => 0 in g (p n) end",
        "let val g = if true then fn _ => 0 else fn _ => 0 in g (p n) end",
        "if p n = 0 then 0 else 0"
      })
  void aLoopThatCoqsTermMayLoseStillCounts(String body) {
    user.type(
        "(!! p n ==> r; REQUIRES: true; ENSURES: true; DECREASES: n; !!)"
            + (" fun p n = if n = " + R + " then 1 + p (n + 0) else 0"));
    assertThat(user.type(NONNEGATIVE.formatted("t") + "fun t n = " + body)).contains("t: open");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "functor F () = struct %s fun f n = ~1 end",
        "functor F () = struct %s fun f n = ~1 end structure S = F ()",
        "functor F () = struct %s end functor F () = struct fun f n = ~1 end"
      })
  void aFunctorsContractSaysNothingOfTheFunctionThatTakesItsName(String shape) {
    String sml = shape.formatted(GOOD);
    assertThat(LiveCoq.check(sml).events(Event.Contract.class))
        .isNotEmpty()
        .allMatch(contract -> contract.result() == Event.Contract.Result.OPEN);
    user.type(sml);
    assertThat(user.status()).isEmpty();
  }

  @Test
  void proveOpensWhatIsLeftOfAContractUntilNothingIs() {
    user.type("fun half n = n div 2");
    user.type(
        """
        (!! bits n ==> k; REQUIRES: true; ENSURES: k >= 0; DECREASES: n; !!)
        fun bits n = if n <= 0 then 0 else 1 + bits (half n) + 0 div n
        """);
    user.type(":prove bits simp half. lia. Qed.");
    assertThat(user.status()).noneMatch(line -> line.startsWith("bits_THM proved"));
    user.type(":prove bits simp half. lia. Qed.");
    assertThat(user.status())
        .hasSize(4)
        .allMatch(line -> line.matches(".* proved( automatically)?"));
    user.type("fun bits n = 0");
    assertThat(user.status()).isEmpty();
  }

  @Test
  void aFunctorsContractIsNotTakenForThatOfAnotherFunction() {
    user.type(NONNEGATIVE.formatted("f") + "fun f n = n");
    assertThat(user.type("functor F (X : sig end) = struct " + GOOD + " end"))
        .contains("contract of F.f: proved");
    assertThat(user.status())
        .containsExactly("f_THM refuted by f ~1", "F.f_THM proved automatically");
    assertThat(user.fail(":prove f")).contains("refuted");
    assertThat(user.type(":prove F.f sml_auto. Qed.")).contains("proved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Abort.", "Time Abort.", "Admitted.", "Abort All."})
  void givingUpDoesNotLeaveAnEarlierTheoremInTheProofsPlace(String ending) {
    user.type(NONNEGATIVE.formatted("square") + "fun square n = n * n");
    user.type(SQUARE);
    user.type(":prove square " + ending);
    assertThat(user.status()).containsExactly("square_THM admitted :prove square");
  }
}
