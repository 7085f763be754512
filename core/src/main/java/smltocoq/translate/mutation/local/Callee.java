package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/**
 * A function that is to be copied for a call with cells.
 *
 * @param identity what tells it from other functions
 * @param name that of the copy
 * @param types the types at which its clauses are used
 * @param captures how many of its first parameters were variables around it in the source
 */
record Callee(
    Object identity,
    String name,
    Map<TyVar, Ty> types,
    List<Rule> clauses,
    int captures,
    Origin origin) {
  private static final int MOST_SHORT_NODES = 30;

  /** Whether it is a few steps that call nothing but the Basis. */
  boolean isShort() {
    List<Expr> nodes = new ArrayList<>();
    clauses.get(0).body().forEach(nodes::add);
    return clauses.size() == 1
        && nodes.size() <= MOST_SHORT_NODES
        && nodes.stream()
            .noneMatch(
                e ->
                    e instanceof Expr.Fn
                        || e instanceof Expr.Handle
                        || (e instanceof Expr.Ref use
                            && use.global().home() == Global.Home.PROGRAM
                            && use.global().kind() == Global.Kind.VALUE
                            && Sources.holdsFunction(use.type())));
  }

  /** A local function that has not been lifted out. */
  static Callee of(Run run, Value.Closure closure, Expr.Fn code) {
    String name = run.owner() + "_" + closure.name();
    Origin origin = new Origin(code.rules().get(0).origin().span(), List.of());
    return new Callee(
        Shapes.identity(code), name, closure.types(), Closures.clauses(code), 0, origin);
  }

  /** Null if the global's code is not known, or a copy would lose a contract. */
  static @Nullable Callee of(Run run, Expr.Ref use) {
    Global global = use.global();
    Fun source = run.sources.function(global);
    boolean local = global.isLifted() && run.sources.isBeingDefined(global);
    if (source == null || (local && source.contract() != null)) {
      return null;
    }
    return new Callee(
        global,
        local ? global.name() : run.owner() + "_" + global.name(),
        global.type().match(use.type()),
        source.clauses(),
        global.captures(),
        local ? source.origin() : new Origin(run.place(use), List.of()));
  }
}
