package smltocoq.translate.recursion.group;

import java.math.BigInteger;
import java.util.List;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Operation;

/** Small expressions that the rungs build. */
public final class SmallExprs {
  private SmallExprs() {}

  /** {@code a andalso b} as {@code if a then b else false}, and {@code orelse} likewise. */
  public static Expr.If asConditional(Expr.Logic logic) {
    Expr early = Exprs.ref(logic.conjunction() ? Builtins.FALSE : Builtins.TRUE, Builtins.BOOL);
    return logic.conjunction()
        ? new Expr.If(logic.left(), logic.right(), early, logic.origin())
        : new Expr.If(logic.left(), early, logic.right(), logic.origin());
  }

  public static Expr integer(BigInteger value) {
    return new Expr.Lit(new Constant.Whole(value, Builtins.INT), Origin.NONE);
  }

  /** A member of the Basis applied to one argument. */
  public static Expr basis(Operation operation, Expr argument, Ty result) {
    Ty type = new Ty.Arrow(argument.type(), result);
    Expr function = Exprs.ref(Global.basis(operation.smlName(), type, Global.Kind.VALUE), type);
    return Exprs.apply(function, List.of(argument));
  }

  public static Expr operator(Operation operation, Expr left, Expr right, Ty result) {
    return basis(operation, Exprs.tuple(List.of(left, right)), result);
  }

  /** {@code not condition}; a comparison of ints is turned round instead. */
  public static Expr negation(Expr condition) {
    Call call = Call.of(condition);
    Operation opposite = writtenOperation(call).opposite();
    return opposite != Operation.NONE
        ? basis(opposite, call.arguments().get(0), Builtins.BOOL)
        : basis(Operation.NOT, condition, Builtins.BOOL);
  }

  /** The operation that is called, if it is written as {@link #basis} would write it. */
  public static Operation writtenOperation(Call call) {
    Operation operation = Library.operation(call.head());
    return call.callsBasis(operation.smlName()) ? operation : Operation.NONE;
  }

  public static Expr select(Expr whole, int index) {
    return whole instanceof Expr.Product product && product.labels().isEmpty()
        ? whole.children().get(index)
        : Exprs.apply(new Expr.Select(index, whole.type(), Origin.NONE), List.of(whole));
  }
}
