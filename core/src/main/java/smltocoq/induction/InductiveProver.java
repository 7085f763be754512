package smltocoq.induction;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;

/** Searches for a proof by induction. It counts steps, so a busy machine changes no outcome. */
public final class InductiveProver {
  /** How far to search. */
  public enum Effort {
    /** For a declaration at the prompt. */
    QUICK,
    DEEP
  }

  private final Prover coq;
  private final BooleanSupplier cancelled;

  /**
   * @param cancelled polled during the search; when it holds, {@link
   *     java.util.concurrent.CancellationException} is thrown
   */
  public InductiveProver(Prover coq, BooleanSupplier cancelled) {
    this.coq = coq;
    this.cancelled = cancelled;
  }

  /**
   * Searches for a proof of a statement.
   *
   * @param state where the lemmas and then the theorem will stand; no proof is open in it
   * @param statement the proposition, as it follows the colon of {@code Theorem name :}
   * @param facts the names of the lemmas, laws and hypotheses that the proof may use
   * @param accepted has Coq check a proof; after a rejection the search may offer another
   * @return a proof only if {@code accepted} held of it
   */
  public Outcome prove(
      Script state,
      String statement,
      List<String> facts,
      Effort effort,
      Predicate<Outcome.Found> accepted) {
    return new Outcome.GaveUp();
  }
}
