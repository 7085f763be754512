package smltocoq.induction;

import java.util.List;

/** What became of a search for a proof. */
public sealed interface Outcome {
  /**
   * A proof that replays without search.
   *
   * @param lemmas the helper lemmas, each of which uses only those before it
   * @param script the indented lines between the statement's {@code Proof.} and {@code Qed.}; a
   *     line may hold several sentences and bullets
   */
  record Found(List<Lemma> lemmas, String script) implements Outcome {
    /** The lemmas with their proofs, as they stand in a file. Each ends with an empty line. */
    public String lemmaText() {
      return String.join("", lemmas.stream().map(each -> each.text() + "\n\n").toList());
    }
  }

  /** The search had nothing left to try. */
  record GaveUp() implements Outcome {}

  /** The search used all of its steps. */
  record RanOut() implements Outcome {}

  /**
   * A helper lemma, under a name that was free.
   *
   * @param statement the whole {@code Lemma} sentence
   */
  record Lemma(String name, String statement, String script) {
    public String text() {
      return statement + "\nProof.\n" + script + "\nQed.";
    }
  }
}
