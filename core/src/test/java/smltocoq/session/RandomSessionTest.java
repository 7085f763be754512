package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import smltocoq.source.Source;

/** Whatever a user does in whatever order, what the session would save is a working document. */
class RandomSessionTest extends SharedSession {
  private static final int SEEDS = Integer.getInteger("seeds", 3);
  private static final int INPUTS = 40;
  private static final List<String> CELLS =
      List.of(
          "val k = 1",
          "val k = k + 1",
          "k * 2",
          "(!! f n ==> m; REQUIRES: true; ENSURES: m > n; !!) fun f n = n + 1",
          "(!! f n ==> m; REQUIRES: true; ENSURES: m > n; !!) fun f n = n",
          "structure S = struct (!! g n ==> m; REQUIRES: true; ENSURES: m > n; !!) fun g n = f n end",
          "%%coq\nDefinition d := k.",
          "%%coq\nLemma about_d : d = k. reflexivity. Qed.",
          "%%coq\nLemma about_f n : f n = n + 1.",
          "%%coq\nLemma leaning : True. pose f_THM. exact I. Qed.",
          "%%coq\nintros.",
          "%%coq\nsml_auto. Qed.",
          "%%coq\nAbort.",
          "%%coq\nAdmitted.",
          "%%coq\nSection Part. Variable v : Z.",
          "%%coq\nEnd Part.",
          "%%coq\nCompute k.",
          "%%coq\nRequire Import Arith.",
          "%prove f",
          "%prove S.g",
          "%status",
          "%undo");

  @Test
  void theDocumentAlwaysCompilesFromScratch() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      StringBuilder log = new StringBuilder("seed " + seed);
      user.reset();
      for (int i = 0; i < INPUTS; i++) {
        int cell = i < 2 ? 3 * i : random.nextInt(CELLS.size());
        String id = seed % 2 == 0 ? "cell " + cell : null;
        Input input = Input.cell(new Source("In[" + i + "]", CELLS.get(cell)), id);
        EventLog said = new EventLog();
        Outcome outcome = user.session().submit(input, said);
        log.append("\n> ").append(CELLS.get(cell)).append("\n  ").append(outcome);
        if (seed % 4 == 2 && random.nextInt(4) == 0) {
          String deleted = "cell " + random.nextInt(CELLS.size());
          log.append("\ndelete ").append(deleted);
          assertThat(user.session().delete(List.of(deleted), said))
              .as(log::toString)
              .isEqualTo(Outcome.OK);
        }
        assertThat(said.bugs()).as(log::toString).isEmpty();
        assertThat(said.text())
            .as(log::toString)
            .doesNotContain("✗ Coq", "would no longer", "no longer accepts \"");
      }
      LiveCoq.assertAccepts(user.type(":show --all"));
    }
  }
}
