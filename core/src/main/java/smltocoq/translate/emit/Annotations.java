package smltocoq.translate.emit;

import java.util.List;
import java.util.Set;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.state.Output;

/** Writes out the types that Coq could not infer, and no others. */
public final class Annotations {
  private Annotations() {}

  /** An expression that stands alone. If its own type is left open, that is written first. */
  public static Expr of(Output out, Expr expression) {
    CoqInference inference = new CoqInference(out, null);
    return inference.infer(expression).isComplete()
        ? write(expression, inference.finish())
        : new Expr.Typed(ofKnownType(out, expression), expression.type());
  }

  /** An expression whose type Coq knows beforehand, as it does those of its free variables. */
  public static Expr ofKnownType(Output out, Expr expression) {
    return ofKnownType(new CoqInference(out, null), expression);
  }

  /** Whether Coq finds the types of the variables from these expressions, read in order. */
  public static boolean infers(Output out, List<Local> variables, List<Expr> expressions) {
    Expr whole = Exprs.tuple(expressions);
    for (Local variable : variables) {
      whole = Exprs.lambda(new Pat.Var(variable), whole);
    }
    CoqInference inference = new CoqInference(out, null);
    return inference.infer(whole).isComplete() && inference.finish().isEmpty();
  }

  /** A function, which is {@code measured} if it is to be defined by a measure. */
  static Fun of(Output out, Fun fun, boolean measured) {
    return fun.mapBodies(body -> ofKnownType(new CoqInference(out, measured ? fun : null), body));
  }

  private static Expr ofKnownType(CoqInference inference, Expr expression) {
    inference.check(expression, InferredType.COMPLETE);
    return write(expression, inference.finish());
  }

  private static Expr write(Expr expression, Set<Expr> annotated) {
    if (annotated.isEmpty()) {
      return expression;
    }
    Expr inner = expression.map(child -> write(child, annotated));
    if (!annotated.contains(expression)) {
      return inner;
    }
    return inner instanceof Expr.Fn fn
        ? new Expr.Fn(fn.rules(), true, fn.origin())
        : new Expr.Typed(inner, inner.type());
  }
}
