package smltocoq.translate.cost;

import java.util.List;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Operation;
import smltocoq.translate.library.Trait;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Tells the expressions that take a few steps whatever their variables hold. An operation on
 * numbers or a comparison of strings is one step. All that is not known to be so counts as too
 * many.
 */
final class ConstantWork {
  private static final int TOO_MANY = 1000;

  private record Work(int arity, int steps) {}

  private static final Table<Global, Work> FUNCTIONS = new Table<>();

  private final Output out;

  private ConstantWork(Output out) {
    this.out = out;
  }

  static boolean is(Output out, Expr expression) {
    return new ConstantWork(out).steps(expression) < TOO_MANY;
  }

  /** Records the work of a strongly connected part, for the calls in later ones. */
  static void record(Output out, List<Definition> part) {
    if (!Components.isRecursive(part) && part.get(0) instanceof Fun fun) {
      int steps = new ConstantWork(out).steps(fun.bodies());
      FUNCTIONS.put(out, fun.global(), new Work(fun.parameterTypes().size(), steps));
    }
  }

  private int steps(List<Expr> expressions) {
    int total = 0;
    for (int i = 0; i < expressions.size() && total < TOO_MANY; i++) {
      total += steps(expressions.get(i));
    }
    return Math.min(total, TOO_MANY);
  }

  private int steps(Expr expression) {
    if (!(expression instanceof Expr.App)) {
      return 1 + steps(expression.children());
    }
    Call call = Call.of(expression);
    return steps(call) + steps(call.arguments());
  }

  /** The steps of the call, once its arguments are known. */
  private int steps(Call call) {
    int arguments = call.arguments().size();
    if (!(call.head() instanceof Expr.Ref ref)) {
      return call.head() instanceof Expr.Select && arguments == 1 ? 1 : TOO_MANY;
    }
    if (ref.global().kind() != Global.Kind.VALUE) {
      return 1;
    }
    BasisEntry entry = Library.member(ref);
    if (entry != null) {
      return arguments == 1 && isOneStep(entry, call.arguments().get(0)) ? 1 : TOO_MANY;
    }
    Work work = FUNCTIONS.get(out, ref.global());
    return work == null || arguments > work.arity() ? TOO_MANY : work.steps();
  }

  private static boolean isOneStep(BasisEntry entry, Expr argument) {
    if (entry.has(Trait.CLASS_TEST)) {
      return isFlat(argument.type(), true)
          || (argument instanceof Expr.Product
              && argument.children().stream().anyMatch(ConstantWork::isSpelledOut));
    }
    return entry.operation() == Operation.NULL
        || entry.operation().isDimension()
        || entry.has(Trait.TAKES_LIST_APART)
        || argument.type().is(Builtins.OPTION)
        || (isFlat(argument.type(), false) && !entry.has(Trait.COSTLY));
  }

  /** Whether all the values of the type are about as small. */
  private static boolean isFlat(Ty type, boolean orText) {
    if (!(type.head() instanceof Ty.App app)) {
      return (type.head() instanceof Ty.Tuple || type.head() instanceof Ty.Fields)
          && type.head().parts().stream().allMatch(part -> isFlat(part, orText));
    }
    List<Global> constructors = app.def().constructors();
    return List.of(Builtins.INT, Builtins.WORD, Builtins.REAL, Builtins.CHAR).stream()
            .anyMatch(number -> type.is(number.def()))
        || (orText && type.is(Builtins.STRING.def()))
        || (type.is(Builtins.OPTION) && isFlat(app.parts().get(0), orText))
        || (!constructors.isEmpty()
            && constructors.stream().noneMatch(c -> c.type().head() instanceof Ty.Arrow));
  }

  /** Whether it is made of constructors and constants, so that a comparison ends where it does. */
  private static boolean isSpelledOut(Expr value) {
    return !value.contains(
        e ->
            e instanceof Expr.Var
                || (e instanceof Expr.Ref ref && ref.global().kind() == Global.Kind.VALUE));
  }
}
