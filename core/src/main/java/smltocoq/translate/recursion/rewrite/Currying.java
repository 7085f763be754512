package smltocoq.translate.recursion.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.group.Wrappers;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.state.Output;

/**
 * Gives each component of a tuple parameter a parameter of its own. Recursion on one of them is
 * then structural, also where no measure reaches: inside {@code map} and {@code foldl}.
 */
public final class Currying {
  private final RecursiveGroup group;
  private final List<Global> workers;
  private boolean possible = true;

  private Currying(RecursiveGroup group) {
    this.group = group;
    this.workers =
        group.companions(
            "_curried",
            fun ->
                Ty.curried(
                    fun.parameterTypes().stream().flatMap(t -> components(t).stream()).toList(),
                    fun.resultType()));
  }

  /** The curried functions, in the order of the group's, unless one is used without its tuple. */
  public static Optional<RecursiveGroup> of(RecursiveGroup group) {
    if (group.functions().stream()
        .noneMatch(fun -> fun.parameterTypes().stream().anyMatch(Currying::isTuple))) {
      return Optional.empty();
    }
    Currying currying = new Currying(group);
    RecursiveGroup curried = group.map(currying::curry);
    return currying.possible ? Optional.of(curried) : Optional.empty();
  }

  /** Emits each function of the group as a call of its curried version. */
  public static void defineWrappers(Output out, RecursiveGroup group, RecursiveGroup curried) {
    for (int i = 0; i < group.size(); i++) {
      Fun fun = group.get(i);
      List<List<Pat>> parts =
          fun.parameterTypes().stream().map(t -> Wrappers.variables(components(t))).toList();
      Global worker = curried.get(i).global();
      List<Expr> arguments = parts.stream().flatMap(List::stream).map(Exprs::matchedBy).toList();
      Expr call = Exprs.call(worker, arguments);
      Wrappers.define(out, fun, parts.stream().map(Pat::tuple).toList(), call);
    }
  }

  private static boolean isTuple(Ty type) {
    return type.head() instanceof Ty.Tuple && SymbolicEvaluator.isProduct(type);
  }

  private static List<Ty> components(Ty type) {
    return isTuple(type) ? type.head().parts() : List.of(type);
  }

  private Fun curry(Fun fun) {
    List<Rule> clauses = fun.clauses().stream().map(this::curry).toList();
    return new Fun(workers.get(group.indexOf(fun.global())), clauses, null, fun.origin());
  }

  private Rule curry(Rule clause) {
    List<Pat> patterns = new ArrayList<>();
    Expr body = calls(clause.body());
    for (Pat pattern : clause.patterns()) {
      if (!isTuple(pattern.type())) {
        patterns.add(pattern);
      } else if (pattern instanceof Pat.Product) {
        patterns.addAll(pattern.parts());
      } else if (pattern instanceof Pat.Wild) {
        components(pattern.type()).forEach(type -> patterns.add(new Pat.Wild(type)));
      } else {
        List<Pat> parts = Wrappers.variables(components(pattern.type()));
        patterns.addAll(parts);
        body = Exprs.let(pattern, Exprs.matchedBy(Pat.tuple(parts)), body);
      }
    }
    return new Rule(patterns, body, clause.origin());
  }

  private Expr calls(Expr expression) {
    Call call = Call.of(expression);
    int callee = group.indexOf(call.callee());
    if (callee < 0) {
      return expression.map(this::calls);
    }
    List<Ty> types = group.get(callee).parameterTypes();
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Expr argument = calls(call.arguments().get(i));
      if (i < types.size() && isTuple(types.get(i))) {
        IntStream.range(0, components(types.get(i)).size())
            .forEach(n -> arguments.add(SmallExprs.select(argument.bare(), n)));
      } else {
        arguments.add(argument);
      }
    }
    possible &= types.stream().skip(call.arguments().size()).noneMatch(Currying::isTuple);
    Global worker = workers.get(callee);
    return possible ? Exprs.call(worker, arguments) : expression;
  }
}
