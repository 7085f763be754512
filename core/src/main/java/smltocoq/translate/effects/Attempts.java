package smltocoq.translate.effects;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/**
 * Outcomes for a pass that runs before handlers are removed. It asks for an expression's outcome
 * with a handler, {@code Returns e handle x => Raises x}, which becomes just the code for {@code
 * e}.
 */
public final class Attempts {
  private Attempts() {}

  /** The outcome of the expression. */
  public static Expr of(Expr expression) {
    Local exception = Local.fresh("e", Builtins.EXN);
    Expr raised = raises(Exprs.variable(exception), expression.type());
    return new Expr.Handle(
        returns(expression), List.of(Rule.of(new Pat.Var(exception), raised)), Origin.NONE);
  }

  /** The expression whose outcome the handler asks for; null for a handler of the source. */
  static @Nullable Expr subject(Expr.Handle handle) {
    return handle.body() instanceof Expr.App app
            && app.function() instanceof Expr.Ref constructor
            && constructor.global().same(Builtins.RETURNS)
        ? app.argument()
        : null;
  }

  public static Ty outcome(Ty value) {
    return Outcomes.of(value);
  }

  public static Expr returns(Expr value) {
    return Outcomes.returns(value);
  }

  public static Expr raises(Expr exception, Ty value) {
    return Outcomes.raises(exception, value);
  }

  /** A match on an outcome, with a pattern and a result for each of its kinds. */
  public static Expr match(Expr outcome, Pat value, Expr returned, Pat exception, Expr raised) {
    return new Expr.Case(
        outcome,
        List.of(
            Rule.of(new Pat.Con(Builtins.RETURNS, List.of(value), outcome.type()), returned),
            Rule.of(new Pat.Con(Builtins.RAISES, List.of(exception), outcome.type()), raised)),
        Origin.NONE);
  }

  /** The expression without its {@link #match}, if the outcome has turned out to be a value. */
  static Expr decided(Expr e) {
    return e instanceof Expr.Case match
            && match.origin().span() == null
            && match.scrutinee() instanceof Expr.App outcome
            && outcome.function() instanceof Expr.Ref constructor
            && constructor.global().same(Builtins.RETURNS)
        ? Exprs.let(
            match.rules().get(0).pattern().parts().get(0),
            outcome.argument(),
            match.rules().get(0).body())
        : e;
  }

  /** The exception that SML raises for a missing case. */
  public static Expr exception(Expr.Fail failure) {
    String name = failure.reason() == Expr.Fail.Reason.BIND ? "Bind" : "Match";
    return Exprs.ref(Global.basis(name, Builtins.EXN, Global.Kind.EXCEPTION), Builtins.EXN);
  }

  /** The expression's children, but for the operator of a division by a constant. */
  public static List<Expr> partsThatMayRaise(Expr e) {
    return e instanceof Expr.App app && BasisTwins.dividesByConstant(app)
        ? List.of(app.argument())
        : e.children();
  }

  /** Whether the handler would go on after an {@code Overflow}. */
  public static boolean catchesOverflow(Expr.Handle handle) {
    return OverflowHandlers.catcher(handle).isPresent();
  }
}
