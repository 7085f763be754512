package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.state.Output;

/** coq-lib's type {@code outcome}, and the expressions that make and take apart its values. */
final class Outcomes {
  private static final Ty.Var VALUE = new Ty.Var(new TyVar(false));

  private static final Global VALUE_OF =
      Global.library("value_of", new Ty.Arrow(of(VALUE), VALUE), Global.Kind.VALUE);

  private Outcomes() {}

  static Ty of(Ty value) {
    return new Ty.App(Builtins.OUTCOME, List.of(value));
  }

  static Ty valueType(Expr outcome) {
    return outcome.type().head().parts().get(0);
  }

  static Expr returns(Expr value) {
    return applied(Builtins.RETURNS, value, of(value.type()));
  }

  /** The pattern of an outcome that is a value. */
  static Pat returning(Pat value) {
    return new Pat.Con(Builtins.RETURNS, List.of(value), of(value.type()));
  }

  static Expr raises(Expr exception, Ty value) {
    return applied(Builtins.RAISES, exception, of(value));
  }

  /** The value; where there is an exception instead, {@code raise} of it. */
  static Expr valueOf(Output out, Expr outcome) {
    Constraints.require(out, VALUE_OF, VALUE);
    return applied(VALUE_OF, outcome, valueType(outcome));
  }

  /**
   * A match on the outcome of {@code body}.
   *
   * @param handler rules for the exception, which need not be exhaustive
   * @param unhandled gives the result for an exception that they do not match
   */
  static Expr handled(
      TwinCode body,
      UnaryOperator<Expr> returned,
      List<Rule> handler,
      UnaryOperator<Expr> unhandled,
      Origin origin) {
    // Where just one step may raise, the match takes the place of its let*.
    TwinCode.Step only = body.raising() || body.steps().size() != 1 ? null : body.steps().get(0);
    Expr outcome = only == null ? body.outcome() : only.value();
    Pat value = only == null ? new Pat.Var(Local.fresh("v", valueType(outcome))) : only.pattern();
    Expr result = only == null ? Exprs.matchedBy(value) : body.last();
    Rule onValue = Rule.of(pattern(Builtins.RETURNS, value, outcome), returned.apply(result));
    Rule onException = handler.get(0);
    if (!onException.pattern().irrefutable()) {
      Local exception = Local.fresh("e", Builtins.EXN);
      List<Rule> rules = new ArrayList<>(handler);
      if (!rules.get(rules.size() - 1).pattern().irrefutable()) {
        rules.add(Rule.of(new Pat.Wild(Builtins.EXN), unhandled.apply(Exprs.variable(exception))));
      }
      Expr match = new Expr.Case(Exprs.variable(exception), rules, Origin.NONE);
      onException = Rule.of(new Pat.Var(exception), match);
    }
    Pat raised = pattern(Builtins.RAISES, onException.pattern(), outcome);
    return new Expr.Case(
        outcome,
        List.of(onValue, new Rule(List.of(raised), onException.body(), onException.origin())),
        origin);
  }

  static Expr applied(Global function, Expr argument, Ty result) {
    return Exprs.apply(
        Exprs.ref(function, new Ty.Arrow(argument.type(), result)), List.of(argument));
  }

  private static Pat pattern(Global constructor, Pat argument, Expr outcome) {
    return new Pat.Con(constructor, List.of(argument), outcome.type());
  }
}
