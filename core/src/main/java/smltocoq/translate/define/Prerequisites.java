package smltocoq.translate.define;

import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.names.Infixes;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.Precondition;

/** What must stand in Coq before an expression can: total twins and notations. */
final class Prerequisites {
  private Prerequisites() {}

  /** Emits them, and returns the expression with its partial calls sent to the twins. */
  static Expr emit(Job job, Expr expression) {
    Expr total = PartialFunctions.redirect(job, expression);
    total.forEach(
        e -> {
          if (e instanceof Expr.App app
              && app.infix()
              && app.function() instanceof Expr.Ref ref
              && !job.undefined().contains(ref.global())) {
            declareNotation(job.out(), ref.global());
          }
        });
    return total;
  }

  static void declareNotation(Output out, Global operator) {
    if (Precondition.of(out, operator) == null) {
      Infixes.declare(out, operator, operator.type().variables().isEmpty());
    }
  }
}
