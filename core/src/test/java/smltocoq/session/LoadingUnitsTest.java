package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.source.Source;

/** How the units of the library come into a session, and what they leave alone. */
class LoadingUnitsTest extends SharedSession {
  private static final String ONE = "val q = Fifo.enqueue (Fifo.empty, 1)";
  private static final String LOADED = "Loaded Fifo from the library";

  @Test
  void aUnitIsLoadedOnceAndShownOnRequest(@TempDir Path folder) throws IOException {
    user.fail(ONE + " val wrong = hd (tl [1])");
    assertThat(user.type(ONE)).contains(LOADED).doesNotContain("Module");
    assertThat(user.type(":explain")).doesNotContain("Module");
    user.type(":undo");
    assertThat(user.cell("a", ONE)).contains(LOADED);
    assertThat(user.cell("a", ONE)).doesNotContain(LOADED);
    assertThat(user.type(":show Fifo")).contains("structure Fifo", "Module Fifo");
    assertThat(user.status()).isEmpty();
    user.type(
        """
        :coq Lemma last_in (q : Fifo.fifo Z) x :
          Fifo.contents (Fifo.enqueue (q, x)) = Fifo.contents q ++ [x].
        Proof. destruct q as [[front back]]. simp enqueue contents. apply app_assoc. Qed.""");
    assertThat(user.status()).containsExactly("last_in proved");
    Path saved = folder.resolve("saved.v");
    user.type(":save " + saved);
    assertThat(Files.readString(saved)).containsSubsequence("Module Fifo", "Definition q");
  }

  @Test
  void aUnitAndTheProgramKeepTheirOwnNames() {
    user.type(":coq Module Fifo. Definition mine := 5. End Fifo.");
    user.type(
        """
        structure List = struct fun length _ = 99 end
        signature FIFO = sig val own : int end
        datatype t = front | back
        fun rev xs = xs
        infix 5 next""");
    user.type("val xs = Fifo.contents (Fifo.enqueue (Fifo.enqueue (Fifo.empty, 1), 2))");
    user.type("structure Mine : FIFO = struct val own = List.length xs end");
    assertThat(user.compute("(xs, Mine.own, Fifo.mine)")).isEqualTo("([1; 2], 99, 5)");
    user.type(":coq Module Same <: FIFO := Mine.");
  }

  @Test
  void theProgramsOwnModuleComesFirst() {
    BatchRun run = BatchRun.of("structure Fifo = struct val empty = 1 end val n = Fifo.empty + 1");
    assertThat(run.outcome()).isEqualTo(Outcome.OK);
    assertThat(run.gallina()).doesNotContain("enqueue");
    assertThat(BatchRun.of("val t = SearchTree.Leaf").messages()).contains("unbound structure");
  }

  @Test
  void anErrorPointsToTheCoursesOwnModuleOfTheName(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("queue.sig"), "signature QUEUE = sig val empty : int end");
    Source file = new Source("q.sml", "structure Q : QUEUE = struct val empty = 0 end");
    assertThat(BatchRun.of(file, Options.defaults().withFolder(folder)).messages())
        .contains("the signature `QUEUE` here is the library's; if you mean the one in queue.sig");
  }

  @Test
  void aProjectMayExportAUnitThatItNeverUses(@TempDir Path folder) throws IOException {
    Path project =
        Files.writeString(folder.resolve("lib.cm"), "Library structure Fifo is $/smlnj-lib.cm");
    user.type(":load " + project);
    user.type(ONE);
    assertThat(user.compute("Fifo.length q")).isEqualTo("1");
  }

  @Test
  void onlyTheProgramsOwnDeclarationsAreRefused() {
    assertThat(BatchRun.of("structure H = HashTable").outcome()).isEqualTo(Outcome.OK);
    List<Event.Refusal> refusals =
        BatchRun.of("fun twice (t : (int, int -> int) HashTable.hash_table) = HashTable.copy t")
            .log()
            .events(Event.Refusal.class);
    assertThat(refusals)
        .extracting(refusal -> refusal.diagnostic().message())
        .containsExactly(
            "not translated: `twice` makes `copy` keep a function in a ref or an array (in Coq a cell holds only data)");
  }

  @Test
  void anUncaughtExceptionIsPlacedInTheProgram() {
    assertThat(BatchRun.of("val n : int = Fifo.head Fifo.empty").messages())
        .contains("t.sml:1:1: error: uncaught exception Dequeue");
  }

  @Test
  void namesAreCompletedBeforeTheyAreLoaded() {
    assertThat(complete("IntBinaryM")).containsExactly("IntBinaryMap");
    assertThat(complete("Fifo.enq")).containsExactly("Fifo.enqueue");
    assertThat(complete("SearchT")).isEmpty();
  }

  private List<String> complete(String text) {
    return user.session().complete(Language.SML, text, text.length()).candidates();
  }
}
