package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.source.Source;

/**
 * What the user gets when Coq does not take some Gallina. The faults are planted by a filter in
 * front of the real coqtop, which spoils the sentences that declare certain names.
 */
class FallbacksTest {
  private static final String FAULTS =
      """
      s/^Equations principle /&(_ : missing) /
      /by wf/!s/^Equations(\\(noind\\))? guard /&(_ : missing) /
      s/^Equations(\\(noind\\))? (equations|hopeless|twinless_checked) /&(_ : missing) /
      s/^Definition (hopeless|twinless_checked|weak_ind) /&(_ : missing) /
      s/Instance (eq_odd|inhabited_bare) /&(_ : missing) /
      s/^(Fixpoint unsized_size|Parameter eq_unspecified|Theorem unstated_THM) /&(_ : missing) /
      s/Existing Instance inhabited_unspecified/& missing/
      s/^Module Mismatched <: [A-Z]*/Module Mismatched <: IMPOSSIBLE/
      s/^(Module Misapplied := !).*/\\1Missing Missing./
      s/^Equations unfinished .*/Equations unfinished (x1 : Z) : Z by wf 0%nat lt :=/
      s/^Equations(\\(noind\\))? slow /&(_ : ltac:(do 2000000000 do 2000000000 idtac)) /
      s/^Definition sluggish_ind /&(_ : ltac:(do 2000000000 do 2000000000 idtac)) /
      """;

  private static final String LENGTH = "fun %1$s [] = 0 | %1$s (_ :: l) = 1 + %1$s l\n";

  @TempDir static Path folder;
  private static Options options;
  private static Driver user;

  @BeforeAll
  static void plantFaults() throws Exception {
    Path faults = Files.writeString(folder.resolve("faults.sed"), FAULTS);
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.writeString(
        bin.resolve("filtered"), "exec \"$@\" < <(exec sed -u -E -f '%s')\n".formatted(faults));
    Shell.script(
        bin.resolve("coqtop"),
        "case $* in *-emacs*) exec bash '%1$s' '%2$s' \"$@\"; esac; exec '%2$s' \"$@\""
            .formatted(bin.resolve("filtered"), Shell.run(folder, "command -v coqtop").strip()));
    options =
        Options.defaults()
            .withFolder(folder)
            .withEnvironment(
                Shell.environment("PATH", bin + ":" + System.getenv("PATH"), "COQBIN", ""));
    user = new Driver(options);
  }

  @AfterAll
  static void close() {
    user.close();
  }

  @BeforeEach
  void reset() {
    user.reset();
  }

  @Test
  void aFunctionFirstLosesOnlyItsPrinciple() {
    EventLog said = fallBack(LENGTH.formatted("principle"), "principle");
    assertThat(said.text())
        .contains(
            "fallback for principle: Coq rejected its usual form, so it has no induction principle",
            "Equations(noind) principle");
    assertThat(said.events(Event.Fallback.class).get(0).detail()).contains("missing");
    assertThat(user.compute("principle [1; 2]")).isEqualTo("2");
    assertThat(user.type(":explain principle")).contains("Coq rejected its usual form");
  }

  @Test
  void aMeasureTakesOverFromStructuralRecursion() {
    EventLog said = fallBack("fun guard [] = 0 | guard (_ :: l) = 1 + guard l + 0", "guard");
    assertThat(said.text())
        .contains("defined by a measure", "guard: recursion on the list `l`, measured");
    user.type(
        ":coq Lemma nonneg (l : list Z) : 0 <= guard l. funelim (guard l); simp guard; lia. Qed.");
    assertThat(user.status()).contains("nonneg proved");
  }

  @Test
  void generalRecursionComputesAndAssumesNothing() {
    fallBack(LENGTH.formatted("equations") + "val two = equations [1, 2]", "equations");
    assertThat(user.compute("two")).isEqualTo("2");
    assertThat(user.type(":coq Print Assumptions two.")).contains("Closed under");
    assertThat(user.status()).anyMatch(line -> line.startsWith("equations general"));
  }

  @Test
  void laterCodeCallsAPartialFunctionInTheShapeThatWasAccepted() {
    EventLog said = fallBack("fun equations (x :: _) = x; val one = equations [1]", "equations");
    assertThat(said.text()).contains("plain Definition");
    user.type("fun second l = equations (tl l)");
    assertThat(user.compute("one + second [1; 2]")).isEqualTo("3");
  }

  @Test
  void obligationsLeftOpenAreBlamedOnTheirOwnFunctionAndNeverAdmitted() {
    String structure =
        """
        structure S = struct
          fun unfinished n = if n <= 0 then 0 else unfinished (n - 1)
          (!! stated (a, b) ==> r; REQUIRES: true; ENSURES: true; DECREASES: a * b; !!)
          fun stated (a, b) = if a <= 0 then 0 else stated (a - 1, b + 1)
        end
        """;
    fallBack(structure, "S.unfinished");
    assertThat(user.type(":coq Print Assumptions S.unfinished.")).contains("Closed under");
  }

  @Test
  void aContractIsNotProvedByATerminationThatWasGivenUp() {
    String contract = "(!! %s l ==> n; REQUIRES: true; ENSURES: true; !!)\n";
    assertThat(user.type((contract + LENGTH).formatted("sound"))).contains("sound: proved");
    EventLog said = user.provoke((contract + LENGTH).formatted("equations"));
    assertThat(names(said)).containsExactly("equations");
    assertThat(user.status()).anyMatch(line -> line.startsWith("equations_RETURNS "));
  }

  @Test
  void aContractStaysOpenWithoutTheFunctionThatShowsThatItReturns() {
    EventLog said =
        fallBack(
            """
            (!! twinless n ==> m; REQUIRES: true; ENSURES: true; !!)
            fun twinless n = if n = 123456789 then raise Div else n
            """,
            "twinless_checked");
    assertThat(said.events(Event.Contract.class))
        .isNotEmpty()
        .noneMatch(each -> each.result() == Event.Contract.Result.PROVED);
  }

  @Test
  void aDatatypeOutlivesItsHelpers() {
    fallBack("datatype weak = W of weak list", "weak_ind");
    fallBack("datatype odd = A | B of odd", "eq_odd", "reflects_odd");
    user.type("fun depth A = 0 | depth (B x) = 1 + depth x");
    assertThat(user.compute("depth (B A)")).isEqualTo("1");
  }

  @Test
  void whatNeedsAMissingInstanceIsRefusedByNameAndNothingIsAdmittedForIt() {
    fallBack("datatype odd = A | B of int", "eq_odd", "reflects_odd");
    EventLog said =
        user.provoke(
            """
            structure S = struct
              (!! needy (a, b) ==> r; REQUIRES: true; ENSURES: true; DECREASES: a * b; !!)
              fun needy (a, b) = if a <= 0 orelse B b = A then 0 else needy (a - 1, b + 1)
              val other = 3
            end
            """);
    assertThat(said.text()).contains("`needy` needs `eq_odd`").doesNotContain("admitted");
    assertThat(names(said)).isEmpty();
    assertThat(user.compute("S.other")).isEqualTo("3");
  }

  @Test
  void aFunctionDoesWithoutItsSizeFunction() {
    fallBack(
        """
        datatype unsized = L | N of unsized * unsized
        fun nodes [] = 0 | nodes (L :: r) = nodes r | nodes (N (a, b) :: r) = 1 + nodes (a :: b :: r)
        """,
        "unsized_size",
        "nodes");
    assertThat(user.compute("nodes [N (L, N (L, L))]")).isEqualTo("2");
  }

  @Test
  void aStructureWithoutAnInstanceStillMeetsItsSignatureAndFunctors() {
    fallBack(
        """
        signature S = sig datatype bare = A | B val x : bare end
        structure M :> S = struct datatype bare = A | B val x = B end
        functor F (X : S) = struct val b = (X.x = X.B) end
        structure R = F (M)
        """,
        "M.inhabited_bare");
    assertThat(user.compute("R.b")).isEqualTo("true");
  }

  @Test
  void aSignatureOutlivesAnInstance() {
    fallBack(
        "signature S = sig datatype unspecified = A | B end",
        "S.inhabited_unspecified",
        "S.eq_unspecified",
        "S.reflects_unspecified");
    user.type("structure M : S = struct datatype unspecified = A | B end val no = (M.A = M.B)");
    assertThat(user.compute("no")).isEqualTo("false");
  }

  @Test
  void whatAFunctorHasGivenUpHoldsForItsApplications() {
    String body = "datatype weak = W of weak list " + LENGTH.formatted("equations");
    fallBack("functor F (X : sig end) = struct " + body + " end", "F.weak_ind", "F.equations");
    assertThat(user.type("structure R = F (struct end)")).contains("Module R := !F");
    assertThat(user.compute("R.equations [R.W []]")).isEqualTo("1");
  }

  @Test
  void aModuleOutlivesItsSignatureAndItsApplication() {
    user.type(":coq Module Type IMPOSSIBLE. Parameter absent : nat. End IMPOSSIBLE.");
    fallBack(
        """
        signature S = sig val x : int end
        structure Mismatched : S = struct val x = 1 end
        functor F (X : S) = struct val y = X.x + 1 end
        structure Misapplied = F (Mismatched)
        """,
        "Mismatched",
        "Misapplied");
    assertThat(user.compute("Misapplied.y")).isEqualTo("2");
  }

  @Test
  void whatCoqTakesInNoFormCostsItsStructureNothingElse() {
    EventLog said =
        user.provoke(
            """
            structure S = struct
              fun hopeless x = x + 1
              val next = hopeless 1
              (!! unstated n ==> m; REQUIRES: true; ENSURES: true; !!)
              fun unstated n = n + 3
            end
            """);
    assertThat(said.events(Event.Refusal.class).stream().flatMap(each -> each.names().stream()))
        .containsExactly("hopeless", "next", "unstated_THM");
    assertThat(said.text()).contains("✗ Coq").doesNotContain("fallback", "proved");
    assertThat(user.outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(user.compute("S.unstated 0")).isEqualTo("3");
  }

  @Test
  void whatTheUserSaidInCoqCausesNoFallback() throws IOException {
    user.type(":coq Opaque below.");
    assertThat(user.type("fun down n = if n <= 0 then 0 else down (n - 1)")).contains("✓ Coq");
    user.type(":save --no-library Sheltered.v");
    assertThat(folder.resolve("Sheltered.v")).content().containsSubsequence("by wf", "Opaque");
  }

  @Test
  void undoRerunsAndSavingSeeTheAcceptedShape() throws Exception {
    String sml = "datatype weak = W of weak list " + LENGTH.formatted("equations");
    for (int run = 0; run < 2; run++) {
      EventLog said = user.provoke(Input.cell(new Source("In", sml), "cell"));
      assertThat(names(said)).containsExactly("weak_ind", "equations");
    }
    user.type(":undo");
    user.type("val one = equations [W []]");
    user.type(":save --no-library --force Saved.v");
    String saved = Files.readString(folder.resolve("Saved.v"));
    assertThat(saved).containsOnlyOnce("Definition equations").contains("Left out: weak_ind");
    assertThat(LiveCoq.ask(saved, "Compute one.")).startsWith("= 1");
    user.type(":undo");
    user.type(":undo");
    assertThat(user.fail(":coq Check equations.")).contains("equations");
  }

  @Test
  void aSlowCoqIsStoppedAndTheJournalLeadsToTheSameShape(@TempDir Path journal) {
    Options hasty = options.withCoqTimeout(Duration.ofSeconds(2)).withJournalFolder(journal);
    try (Driver first = new Driver(hasty)) {
      EventLog said = first.provoke("datatype sluggish = S of sluggish list fun slow x = x + 1");
      assertThat(names(said)).containsExactly("sluggish_ind", "slow");
      assertThat(said.events(Event.Fallback.class)).allMatch(Event.Fallback::slow);
      assertThat(said.text()).contains("took too long", "✓ Coq");
    }
    try (Driver second = new Driver(hasty)) {
      EventLog said = new EventLog();
      assertThat(second.session().resume(said)).isEqualTo(Outcome.OK);
      assertThat(names(said)).containsExactly("sluggish_ind", "slow");
      assertThat(second.type(":show slow")).contains("Definition slow");
      assertThat(second.compute("slow 1")).isEqualTo("2");
    }
  }

  @Test
  void aCheckListsWhatStandsAtTheEndAndStillPasses() {
    String sml = LENGTH.formatted("principle") + "val two = principle [1, 2]";
    List<List<Source>> programs =
        List.of(
            List.of(Marking.sml(sml)),
            List.of(Marking.notebook(sml, LENGTH.formatted("equations"), "%undo")));
    List<CheckReport> reports =
        Checker.check(programs, options.withStrict(true), report -> {}, event -> {});
    for (CheckReport report : reports) {
      JsonObject json = JsonParser.parseString(CheckReport.json(List.of(report))).getAsJsonObject();
      JsonObject program = json.getAsJsonArray("programs").get(0).getAsJsonObject();
      assertThat(program.get("status").getAsString()).isEqualTo("ok");
      assertThat(program.getAsJsonArray("values")).hasSize(1);
      assertThat(program.getAsJsonArray("fallbacks")).hasSize(1);
      JsonObject fallback = program.getAsJsonArray("fallbacks").get(0).getAsJsonObject();
      assertThat(fallback.get("name").getAsString()).isEqualTo("principle");
      assertThat(fallback.get("reason").getAsString()).isEqualTo("rejected");
    }
  }

  /** Types SML that must be accepted whole, with fallbacks for just these names. */
  private static EventLog fallBack(String sml, String... names) {
    EventLog said = user.provoke(sml);
    assertThat(names(said)).as(said::text).containsExactly(names);
    assertThat(said.bugs()).as(said::text).isEqualTo(said.fallbacks());
    assertThat(said.text()).contains("✓ Coq");
    assertThat(user.outcome()).isEqualTo(Outcome.OK);
    return said;
  }

  private static List<String> names(EventLog said) {
    return said.events(Event.Fallback.class).stream().map(Event.Fallback::name).toList();
  }
}
