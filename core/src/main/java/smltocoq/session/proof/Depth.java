package smltocoq.session.proof;

import smltocoq.induction.InductiveProver;

/** How far to search for a proof. The budgets count steps, so a busy machine changes no verdict. */
public enum Depth {
  /** For a declaration that a user is waiting on, and may skip. */
  INLINE(InductiveProver.Effort.QUICK, 3_000),
  /** As far, for a session that is being checked and may yet prove the claim by hand. */
  PROVISIONAL(InductiveProver.Effort.QUICK, 3_000),
  DEEP(InductiveProver.Effort.DEEP, 26_000);

  final InductiveProver.Effort effort;

  /** For {@code sml_auto} or {@code sml_returns}. Three or four steps take a millisecond. */
  final long tacticSteps;

  Depth(InductiveProver.Effort effort, long tacticSteps) {
    this.effort = effort;
    this.tacticSteps = tacticSteps;
  }
}
