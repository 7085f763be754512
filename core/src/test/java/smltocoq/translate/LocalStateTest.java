package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smltocoq.translate.state.Finding;

/** Which cells become variables. {@link CorpusTest} holds what the Gallina computes. */
class LocalStateTest {
  private static final Path SAMPLES = Path.of("src/test/resources/smltocoq");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "corpus/state/local.sml",
        "translate/traps/local_cells.sml",
        "translate/traps/loop_measures.sml"
      })
  void clearCellsNeedNoStore(String program) throws IOException {
    assertThat(Samples.gallina(Files.readString(SAMPLES.resolve(program))))
        .doesNotContain("Store.run", "Store.value", "allocate");
  }

  @Test
  void anUnclearRefLeavesTheOthersVariables() {
    String sml =
        """
        fun f n =
          let val i = ref 0
              val shared = ref 0
          in while !i < n do (shared := !shared + !i; i := !i + 1); shared end
        """;
    assertThat(Samples.gallina(sml))
        .containsOnlyOnce("allocate")
        .contains("f_loop n shared (i + 1)");
    assertThat(notes(sml))
        .contains("`shared` is used as a value, so a variable cannot stand for it.")
        .anyMatch(note -> note.startsWith("`i` is used only here"))
        .anyMatch(note -> note.startsWith("This code writes `i`, so it is the function `f_loop`"));
  }

  @Test
  void aLoopThatGivesNothingIsStillPartOfReturning() {
    String sml =
        """
        (!! spin n ==> r; REQUIRES: true; ENSURES: r = 0; !!)
        fun spin n = let val i = ref n in while !i = 7 do (); 0 end
        """;
    assertThat(Samples.gallina(sml)).contains("spin_RETURNS", "let* _ := spin_loop_checked n in");
  }

  @Test
  void aWriteThatIsNeverReadIsStillPartOfReturning() {
    String sml =
        """
        (!! poke n ==> r; REQUIRES: true; ENSURES: r = 0; !!)
        fun poke n = let val a = Array.fromList [0] in Array.update (a, n, 1); 0 end
        """;
    assertThat(Samples.gallina(sml)).contains("poke_RETURNS", "Array.update_exn (a, n, 1)");
  }

  @Test
  void aLocalExceptionThatTwoCallsCouldConfuseIsStillRefused() {
    String sml =
        """
        fun f 0 g = g ()
          | f n g =
              let exception E
                  val r = ref 0
              in (r := 1; g (); f (n - 1) (fn () => raise E)) handle E => !r end
        """;
    assertThat(Samples.refusals(sml))
        .contains("declares an exception `E` that is new at each call");
  }

  @Test
  void aPureFunctionIsNotOfferedTheMeasuresOfLoops() {
    assertThat(Samples.gallina("fun f (i, done) = if done then i else f (i, true)"))
        .contains("recursive (fun");
  }

  @Test
  void notesGiveEachLoopItsOwnName() {
    String sml =
        """
        fun f n = let val i = ref 0 in while !i < n do i := !i + 1; while !i > 5 do i := !i - 2; !i end
        fun g r = (while !r < 9 do r := !r + 1; while !r > 5 do r := !r - 2)
        """;
    assertThat(notes(sml))
        .filteredOn(note -> note.startsWith("Coq has no loops"))
        .map(note -> note.split("`", -1)[1])
        .containsExactly("f_loop", "f_loop_2", "g_loop", "g_loop_2");
  }

  @Test
  void loopsThatCallEachOtherKeepTheNamesOfTheirCells() {
    String sml =
        """
        fun reach next s =
          let val seen = ref []
              fun visit v =
                if List.exists (fn w => w = (v : int)) (!seen) then ()
                else (seen := v :: !seen; app visit (next v))
          in visit s; !seen end
        fun parity n =
          let val calls = ref 0
              fun even 0 = true | even k = (calls := !calls + 1; odd (k - 1))
              and odd 0 = false | odd k = even (k - 1)
          in (even n, !calls) end
        """;
    assertThat(Samples.gallina(sml)).contains("fun next seen l =>", "parity_even calls n :=");
  }

  private static List<String> notes(String sml) {
    return Samples.findings(sml, Finding.Note.class).stream().map(Finding.Note::text).toList();
  }
}
