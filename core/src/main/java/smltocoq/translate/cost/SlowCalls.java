package smltocoq.translate.cost;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** Tells what Coq can safely be left to compute from what may loop or take long. */
final class SlowCalls {
  /** Functions that return on every input, after a number of calls linear in its size. */
  private static final Table<Global, Boolean> TAME = new Table<>();

  private final Output out;
  private final Set<Global> group = new HashSet<>();
  private boolean groupIsTame = true;

  private SlowCalls(Output out) {
    this.out = out;
  }

  /**
   * The slow calls within a strongly connected part, whose own speed is recorded for later parts.
   */
  static SlowCalls within(Output out, List<Definition> part) {
    SlowCalls calls = new SlowCalls(out);
    part.forEach(definition -> calls.group.add(definition.global()));
    calls.groupIsTame =
        part.stream().flatMap(d -> d.bodies().stream()).noneMatch(calls::isWild)
            && (!Components.isRecursive(part) || (part.size() == 1 && descends((Fun) part.get(0))));
    if (calls.groupIsTame) {
      calls.group.forEach(global -> TAME.put(out, global, true));
    }
    return calls;
  }

  /** Whether the function holds a costly call of the program's that depends on no argument. */
  boolean hasCostlyConstant(Fun fun) {
    return !groupIsTame
        && fun.clauses().stream()
            .anyMatch(
                clause -> {
                  List<Local> parameters =
                      clause.patterns().stream().flatMap(p -> p.variables().stream()).toList();
                  return hasCostlyConstant(clause.body(), new HashSet<>(parameters));
                });
  }

  private boolean hasCostlyConstant(Expr expression, Set<Local> unknown) {
    Predicate<Expr> varies =
        part -> part.contains(e -> e instanceof Expr.Var v && unknown.contains(v.local()));
    if (!varies.test(expression)) {
      return !isFunction(expression.type())
          && expression.contains(
              e ->
                  e instanceof Expr.Ref ref
                      && ref.global().home() == Global.Home.PROGRAM
                      && isWild(ref));
    }
    if (!(expression instanceof Expr.Let let) || varies.test(let.value())) {
      Exprs.patternsOf(expression).forEach(pattern -> unknown.addAll(pattern.variables()));
    }
    return expression.children().stream().anyMatch(child -> hasCostlyConstant(child, unknown));
  }

  /** Whether computing the expression may loop, or take long, on values that SML spares it. */
  boolean isWild(Expr expression) {
    return expression.contains(
        e ->
            e instanceof Expr.Ref ref
                ? isWild(ref)
                : (e instanceof Expr.Var && isFunction(e.type()))
                    || (e instanceof Expr.Select && isFunction(e.type().parts().get(1))));
  }

  private boolean isWild(Expr.Ref ref) {
    Global global = ref.global();
    if (global.kind() != Global.Kind.VALUE || !isFunction(ref.type())) {
      return false;
    }
    if (global.type().match(ref.type()).values().stream().anyMatch(SlowCalls::isFunction)) {
      return true;
    }
    if (global.home() != Global.Home.PROGRAM) {
      return Library.is(ref, Trait.COSTLY);
    }
    return group.contains(global) ? !groupIsTame : !TAME.has(out, global);
  }

  private static boolean isFunction(Ty type) {
    return type.head() instanceof Ty.Arrow;
  }

  /** Whether, in one parameter, a clause's calls each take another variable of its pattern. */
  private static boolean descends(Fun fun) {
    List<Ty> types = fun.parameterTypes();
    for (int i = 0; i < types.size(); i++) {
      int components = types.get(i).head() instanceof Ty.Tuple t ? t.parts().size() : 0;
      for (int component = components == 0 ? -1 : 0; component < components; component++) {
        int parameter = i;
        int within = component;
        if (fun.clauses().stream().allMatch(c -> descends(fun.global(), c, parameter, within))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean descends(Global function, Rule clause, int parameter, int component) {
    Pat pattern = clause.patterns().get(parameter);
    if (component >= 0 && pattern instanceof Pat.Product) {
      pattern = pattern.parts().get(component);
    }
    Set<Local> smaller =
        new HashSet<>(pattern instanceof Pat.Con ? pattern.variables() : List.of());
    List<Expr> mentions = new ArrayList<>();
    List<Expr> descents = new ArrayList<>();
    clause
        .body()
        .forEach(
            e -> {
              Call call = Call.of(e);
              if (e instanceof Expr.Ref && call.callee() == function) {
                mentions.add(e);
              } else if (e instanceof Expr.App
                  && call.callee() == function
                  && call.arguments().size() == parameter + 1) {
                Expr argument = call.arguments().get(parameter);
                if (component >= 0 && argument instanceof Expr.Product) {
                  argument = argument.children().get(component);
                }
                if (argument instanceof Expr.Var v && smaller.remove(v.local())) {
                  descents.add(e);
                }
              }
            });
    return mentions.size() == descents.size();
  }
}
