package smltocoq.translate.cost;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Keeps Equations from computing a {@code val} that a function uses. It calls {@code simpl} on each
 * body, which would do so again and again, and without sharing.
 */
final class ComputedValues {
  /** The values that take more than constant work, or hold a long string. */
  private static final Table<Global, Boolean> COMPUTED = new Table<>();

  private ComputedValues() {}

  static void record(Output out, List<Definition> part) {
    if (part.get(0) instanceof Val val
        && (!ConstantWork.is(out, val.body()) || val.body().contains(e -> isComputed(out, e)))) {
      record(out, val.global());
    }
  }

  static void record(Output out, Global value) {
    if (!(value.type().head() instanceof Ty.Arrow)) {
      COMPUTED.put(out, value, true);
    }
  }

  /** Runs {@code define}, with the computed values that the group uses opaque. */
  static void shield(Output out, List<Fun> group, Runnable define) {
    Set<Global> used = new LinkedHashSet<>();
    for (Fun fun : group) {
      for (Expr body : fun.bodies()) {
        body.forEach(
            e -> {
              if (e instanceof Expr.Ref ref && isComputed(out, ref)) {
                used.add(ref.global());
              }
            });
      }
    }
    set(out, "Opaque", used);
    define.run();
    set(out, "Transparent", used);
  }

  private static boolean isComputed(Output out, Expr e) {
    return e instanceof Expr.Ref ref && COMPUTED.has(out, ref.global());
  }

  private static void set(Output out, String opacity, Set<Global> values) {
    if (!values.isEmpty()) {
      List<Term> names = values.stream().map(value -> Term.ref(Names.path(out, value))).toList();
      out.emit(new Sentence.Command(opacity, names).derived());
    }
  }
}
