package smltocoq.translate.mutation.local;

import java.util.List;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.library.Cells;

/** Calls of Basis members that have no place in the source. */
final class Members {
  private Members() {}

  /** The member applied to the tuple of the operands. */
  static Expr call(String name, Ty result, Expr... operands) {
    Expr argument = Exprs.tuple(List.of(operands));
    return Exprs.apply(member(name, new Ty.Arrow(argument.type(), result)), List.of(argument));
  }

  /** {@code Array.sub (array, index)}. */
  static Expr element(Expr array, Expr index) {
    Ty element = new Ty.Var(new TyVar(false));
    Ty any = new Ty.App(Builtins.ARRAY, List.of(element));
    Ty generic = new Ty.Arrow(new Ty.Tuple(List.of(any, Builtins.INT)), element);
    Expr pair = Exprs.tuple(List.of(array, index));
    Ty instance = new Ty.Arrow(pair.type(), array.type().head().parts().get(0));
    return Exprs.apply(Exprs.ref(member("Array.sub", generic).global(), instance), List.of(pair));
  }

  static Expr.Ref member(String name, Ty type) {
    return new Expr.Ref(Global.basis(name, type, Global.Kind.VALUE), type, Origin.NONE);
  }

  /** The number of curried arguments that a member takes. */
  static int arity(Global member) {
    int arity = 0;
    for (Ty type = member.type(); type.head() instanceof Ty.Arrow arrow; type = arrow.result()) {
      arity++;
    }
    return arity;
  }

  static Expr infix(String name, Ty result, Expr left, Expr right) {
    Ty type = new Ty.Arrow(new Ty.Tuple(List.of(left.type(), right.type())), result);
    return Exprs.infix(member(name, type).global(), left, right, result);
  }

  /** A member that writes an array as one that gives the new array. */
  static Expr.Ref functional(Expr.Ref writer, Cell target) {
    Expr.Ref member = Cells.functional(writer);
    if (member == null) {
      throw new Unclear(List.of(target), "is written by `" + writer.global().name() + "`");
    }
    return member;
  }
}
