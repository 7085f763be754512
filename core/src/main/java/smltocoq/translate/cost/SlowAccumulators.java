package smltocoq.translate.cost;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.state.Output;

/**
 * Coq looks for a structural parameter from the left, and computes what each is given at the
 * recursive calls. This finds an argument on which that would run a loop or general recursion.
 */
final class SlowAccumulators {
  private final Output out;
  private final Map<Local, Boolean> slow = new HashMap<>();

  private SlowAccumulators(Output out) {
    this.out = out;
  }

  /** Whether there is one among the first {@code count} parameters. */
  static boolean among(Output out, Fun fun, int count) {
    SlowAccumulators accumulators = new SlowAccumulators(out);
    return count > 0
        && fun.bodies().stream().anyMatch(body -> accumulators.within(body, fun.global(), count));
  }

  private boolean within(Expr e, Global self, int count) {
    if (e instanceof Expr.Let let) {
      boolean isSlow = isSlow(let.value());
      let.pattern().variables().forEach(variable -> slow.put(variable, isSlow));
    }
    Call call = Call.of(e);
    return (call.callee() == self && call.arguments().stream().limit(count).anyMatch(this::isSlow))
        || e.children().stream().anyMatch(child -> within(child, self, count));
  }

  /** Whether the first thing that Coq would compute of the expression is such a call. */
  private boolean isSlow(Expr expression) {
    Expr e = expression.bare();
    if (e instanceof Expr.Var variable) {
      return slow.getOrDefault(variable.local(), false);
    }
    Call call = Call.of(e);
    Global callee = call.callee();
    if (callee != null && callee.home() == Global.Home.PROGRAM) {
      return !call.arguments().isEmpty()
          && (Unrolling.isReached(out, callee) || CountedLoops.isReached(out, callee));
    }
    if (callee != null && callee.kind() != Global.Kind.VALUE) {
      return false;
    }
    if (e instanceof Expr.App app) {
      Expr operand = app.argument().bare();
      List<Expr> operands = operand instanceof Expr.Product ? operand.children() : List.of(operand);
      return !operands.isEmpty() && isSlow(operands.get(0));
    }
    return (e instanceof Expr.If
            || e instanceof Expr.Case
            || e instanceof Expr.Let
            || e instanceof Expr.Logic)
        && isSlow(e.children().get(0));
  }
}
