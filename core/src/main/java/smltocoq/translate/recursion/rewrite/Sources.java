package smltocoq.translate.recursion.rewrite;

import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The program's functions as they were before a rung changed them. */
public final class Sources {
  private static final Table<Global, Fun> FUNCTIONS = new Table<>();

  private Sources() {}

  public static void remember(Output out, Fun fun) {
    FUNCTIONS.put(out, fun.global(), fun);
  }

  /** How many arguments the function takes; none if it is not one of the program's. */
  static int arity(Output out, Global function) {
    Fun fun = FUNCTIONS.get(out, function);
    return fun == null ? 0 : fun.arity();
  }

  /** The function that is called, if it is one of the program's and has all its arguments. */
  static @Nullable Fun called(Output out, Call call) {
    Global callee = call.callee();
    Fun fun = callee == null ? null : FUNCTIONS.get(out, callee);
    return fun != null && fun.arity() == call.arguments().size() ? fun : null;
  }
}
