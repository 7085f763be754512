package smltocoq.translate.effects;

import java.util.List;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreTerms;

/**
 * An expression as a twin computes it: steps that may raise, in SML's order, and then a last
 * expression, which is an {@code outcome} if {@code raising} and otherwise a plain value.
 */
record TwinCode(List<Step> steps, Expr last, boolean raising) {
  /** {@code let* pattern := value}, or without {@code raising} a plain {@code let}. */
  record Step(Pat pattern, Expr value, boolean raising, Origin origin) {
    /** Whether it only throws a variable or unit away. */
    boolean isIdle() {
      return !raising
          && pattern.variables().isEmpty()
          && origin.comments().isEmpty()
          && (value instanceof Expr.Var
              || (value instanceof Expr.Product && value.children().isEmpty()));
    }
  }

  static TwinCode value(Expr value) {
    return new TwinCode(List.of(), value, false);
  }

  boolean isValue() {
    return steps.isEmpty() && !raising;
  }

  /** Adds to {@code before} all that may raise, and returns the value that is left. */
  Expr operand(List<Step> before) {
    before.addAll(steps);
    if (!raising) {
      return last;
    }
    Local result = Hints.variable(Outcomes.valueType(last));
    before.add(new Step(new Pat.Var(result), last, true, Origin.NONE));
    return Exprs.variable(result);
  }

  /** The whole as one expression of type {@code outcome}. */
  Expr outcome() {
    return after(steps, raising ? last : Outcomes.returns(last));
  }

  /** The whole as one expression of type {@code stateful}. */
  Expr stateful() {
    Step end = raising || steps.isEmpty() ? null : steps.get(steps.size() - 1);
    boolean passesOn =
        end != null
            && end.raising()
            && end.origin().comments().isEmpty()
            && ((last instanceof Expr.Var name && end.pattern().equals(new Pat.Var(name.local())))
                || (last instanceof Expr.Product
                    && last.children().isEmpty()
                    && end.pattern().type().head().equals(Builtins.UNIT)));
    return end != null && passesOn
        ? after(steps.subList(0, steps.size() - 1), end.value())
        : after(steps, raising ? last : StoreTerms.returns(last));
  }

  private static Expr after(List<Step> steps, Expr last) {
    Expr result = last;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      result = new Expr.Let(step.pattern(), step.value(), result, step.raising(), step.origin());
    }
    return result;
  }

  /** The whole as a plain value, for code that no handler reaches. */
  Expr plain(Output out) {
    return isValue() ? last : Outcomes.valueOf(out, outcome());
  }
}
