package smltocoq.translate.effects;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The definitions so far, as twins are made from them, and which of them never raise. */
final class TwinSources {
  private static final Table<Global, List<Definition>> PARTS = new Table<>();
  private static final Table<Global, Boolean> QUIET = new Table<>();

  private TwinSources() {}

  static void remember(Output out, List<Definition> part) {
    part.forEach(definition -> PARTS.put(out, definition.global(), part));
  }

  /** The strongly connected part that defines the global; empty for a functor's parameter. */
  static List<Definition> part(Output out, Global global) {
    return Objects.requireNonNullElse(PARTS.get(out, global), List.of());
  }

  /**
   * Whether the expression is quiet: nothing in it raises, now or when a function in it is called.
   *
   * @param mayRaise the variables and globals, among those in it, of which that is not known
   */
  static boolean isQuiet(Output out, Expr expression, Predicate<Local> mayRaise) {
    return isQuiet(out, expression, mayRaise, List.of());
  }

  private static boolean isQuiet(
      Output out, Expr e, Predicate<Local> mayRaise, List<Global> assumed) {
    if (e instanceof Expr.Var variable) {
      return !mayRaise.test(variable.local());
    }
    if (e instanceof Expr.Ref ref) {
      return assumed.contains(ref.global()) || isQuiet(out, ref);
    }
    if (e instanceof Expr.Raise || e instanceof Expr.Fail || e instanceof Expr.Handle) {
      return false;
    }
    boolean safe = e instanceof Expr.App app && BasisTwins.dividesByConstant(app);
    for (Expr child : safe ? e.children().subList(1, 2) : e.children()) {
      if (!isQuiet(out, child, mayRaise, assumed)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isQuiet(Output out, Expr.Ref ref) {
    Global global = ref.global();
    if (global.kind() != Global.Kind.VALUE || global.home() == Global.Home.LIBRARY) {
      return true;
    }
    if (global.home() == Global.Home.BASIS) {
      return !BasisTwins.raises(ref);
    }
    // Whatever it raised, it did so before anything could use it.
    if (!TwinTypes.holdsFunction(global.type())) {
      return true;
    }
    Boolean known = QUIET.get(out, global);
    if (known != null) {
      return known;
    }
    List<Definition> part = part(out, global);
    List<Global> members = part.stream().map(Definition::global).toList();
    boolean quiet = !part.isEmpty();
    for (Definition definition : part) {
      for (Expr body : definition.bodies()) {
        quiet = quiet && isQuiet(out, body, local -> false, members);
      }
    }
    for (Global member : members) {
      QUIET.put(out, member, quiet);
    }
    return quiet;
  }
}
