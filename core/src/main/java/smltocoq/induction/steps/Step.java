package smltocoq.induction.steps;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One tactic, with a model of what Coq makes of it. */
public interface Step {
  /**
   * The goals that are left, or null if the step does not apply. The last {@link #sides} of them
   * are side conditions.
   */
  @Nullable List<Sequent> apply(Sequent sequent);

  /**
   * The tactic, for a goal to which it applies.
   *
   * @param sides a tactic that proves each side condition
   */
  String tactic(Sequent sequent, List<String> sides, Wording wording);

  /** The same step, where the hypotheses that it uses have other names. */
  default Step renamed(UnaryOperator<String> names) {
    return this;
  }

  default int sides() {
    return 0;
  }

  /** The fact that it uses. */
  default @Nullable Source source() {
    return null;
  }
}
