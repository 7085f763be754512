package smltocoq.translate.recursion.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Retyper;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.logic.ParameterLeaves;

/** Rewritings that bring a group's recursive calls into plain sight. None changes a result. */
public final class CallShapes {
  private static final int MOST_COPIES = 4;

  private final RecursiveGroup group;
  private boolean changed;

  private CallShapes(RecursiveGroup group) {
    this.group = group;
  }

  /** Writes out local functions and partial applications that recurse, wherever they are used. */
  public static Optional<RecursiveGroup> inlined(RecursiveGroup group) {
    CallShapes calls = new CallShapes(group);
    RecursiveGroup inlined = group.map(fun -> fun.mapBodies(body -> calls.inline(body, 0)));
    return calls.changed ? Optional.of(inlined) : Optional.empty();
  }

  /**
   * Gives each function a parameter for every arrow in its type, and each call all its arguments,
   * as {@code by wf} asks.
   */
  public static RecursiveGroup saturated(RecursiveGroup group) {
    RecursiveGroup whole = group.map(CallShapes::withAllParameters);
    CallShapes calls = new CallShapes(whole);
    return whole.map(fun -> fun.mapBodies(calls::saturate));
  }

  private Expr inline(Expr expression, int depth) {
    if (!group.isCalledIn(expression)) {
      return expression;
    }
    if (expression instanceof Expr.Let let
        && !let.bind()
        && let.pattern() instanceof Pat.Var name
        && depth < MOST_COPIES
        && isDelayedCall(let.value().bare())) {
      Expr body =
          replace(
              let.body(),
              e -> e instanceof Expr.Var v && v.local() == name.local(),
              let.value().bare());
      changed = true;
      return inline(body, depth + 1);
    }
    Call call = Call.of(expression);
    if (isComposition(call)) {
      Pat argument = new Pat.Var(Hints.variable(expression.type().head().parts().get(0)));
      changed = true;
      return inline(Exprs.lambda(argument, applied(expression, Exprs.matchedBy(argument))), depth);
    }
    return expression.map(child -> inline(child, depth));
  }

  private static boolean isComposition(Call call) {
    return Library.is(call.head(), Trait.COMPOSES)
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof Expr.Product;
  }

  private boolean isDelayedCall(Expr value) {
    Call call = Call.of(value);
    int callee = group.indexOf(call.callee());
    return value instanceof Expr.Fn
        ? group.isCalledIn(value)
        : callee >= 0
            && call.arguments().size() < group.get(callee).arity()
            && call.arguments().stream().allMatch(argument -> argument.bare() instanceof Expr.Var);
  }

  /** Puts a copy of the function in place of each use of its name, applied where it is called. */
  public static Expr replace(Expr expression, Predicate<Expr> name, Expr function) {
    if (name.test(expression)) {
      return new Retyper(type -> type) {
        private final List<Local> bound = boundIn(function);

        @Override
        public Local local(Local local) {
          return bound.contains(local) ? super.local(local) : local;
        }
      }.expr(function);
    }
    Expr inner = expression.map(child -> replace(child, name, function));
    return inner instanceof Expr.App app && app.function() instanceof Expr.Fn
        ? applied(app.function(), app.argument())
        : inner;
  }

  private static List<Local> boundIn(Expr expression) {
    List<Local> bound = new ArrayList<>();
    expression.forEach(e -> Exprs.patternsOf(e).forEach(p -> bound.addAll(p.variables())));
    return bound;
  }

  /** {@code function argument}, with a {@code fn} or an {@code o} taken apart. */
  private static Expr applied(Expr function, Expr argument) {
    Call call = Call.of(function);
    if (isComposition(call)) {
      List<Expr> functions = call.arguments().get(0).children();
      return applied(functions.get(0), applied(functions.get(1), argument));
    }
    if (!(function instanceof Expr.Fn fn)) {
      return Exprs.apply(function, List.of(argument));
    }
    Rule first = fn.rules().get(0);
    if (fn.rules().size() > 1 || !first.pattern().irrefutable()) {
      return new Expr.Case(argument, fn.rules(), fn.origin());
    }
    Map<Local, Expr> parts = new HashMap<>();
    if (ParameterLeaves.isFlat(first.pattern())) {
      ParameterLeaves.project(first.pattern(), argument, parts);
      if (parts.values().stream().allMatch(part -> part instanceof Expr.Var)) {
        return Exprs.substitute(first.body(), parts);
      }
    }
    return Exprs.let(first.pattern(), argument, first.body());
  }

  private static Fun withAllParameters(Fun fun) {
    if (!(fun.resultType().head() instanceof Ty.Arrow arrow)) {
      return fun;
    }
    List<Rule> clauses = new ArrayList<>();
    for (Rule clause : fun.clauses()) {
      Pat extra = new Pat.Var(Hints.variable(arrow.parameter()));
      Expr body;
      if (clause.body() instanceof Expr.Fn fn
          && fn.rules().size() == 1
          && fn.rules().get(0).pattern() instanceof Pat.Var name) {
        extra = name;
        body = fn.rules().get(0).body();
      } else {
        body = appliedInBranches(clause.body(), Exprs.matchedBy(extra), arrow.result());
      }
      List<Pat> patterns = Stream.concat(clause.patterns().stream(), Stream.of(extra)).toList();
      clauses.add(new Rule(patterns, body, clause.origin()));
    }
    return withAllParameters(fun.withClauses(clauses));
  }

  private static Expr appliedInBranches(Expr function, Expr variable, Ty result) {
    UnaryOperator<Expr> inside = branch -> appliedInBranches(branch, variable, result);
    Expr bare = function.bare();
    if (bare instanceof Expr.If e) {
      return new Expr.If(e.condition(), inside.apply(e.yes()), inside.apply(e.no()), e.origin());
    }
    if (bare instanceof Expr.Case e) {
      List<Rule> rules = e.rules().stream().map(r -> r.withBody(inside.apply(r.body()))).toList();
      return new Expr.Case(e.scrutinee(), rules, e.origin());
    }
    if (bare instanceof Expr.Let e) {
      return new Expr.Let(e.pattern(), e.value(), inside.apply(e.body()), e.bind(), e.origin());
    }
    if (bare instanceof Expr.Raise e) {
      return new Expr.Raise(e.exception(), result, e.origin());
    }
    return bare instanceof Expr.Fail e
        ? new Expr.Fail(e.reason(), result)
        : applied(bare, variable);
  }

  private Expr saturate(Expr expression) {
    if (!group.isCalledIn(expression)) {
      return expression;
    }
    if (expression instanceof Expr.Logic outer
        && outer.left() instanceof Expr.Logic inner
        && inner.conjunction() == outer.conjunction()
        && group.isCalledIn(inner)) {
      // Grouped to the right, the first operand is known in all that follow.
      Expr rest =
          new Expr.Logic(
              outer.conjunction(), inner.right(), outer.right(), outer.lazy(), Origin.NONE);
      return saturate(
          new Expr.Logic(
              outer.conjunction(),
              inner.left(),
              rest,
              inner.lazy() || outer.lazy(),
              outer.origin()));
    }
    return group.indexOf(Call.of(expression).callee()) >= 0
        ? completed(saturateArguments(expression))
        : expression.map(this::saturate);
  }

  private Expr saturateArguments(Expr call) {
    return call.bare() instanceof Expr.App app
        ? new Expr.App(
            saturateArguments(app.function()), saturate(app.argument()), app.infix(), app.origin())
        : call.bare();
  }

  private static Expr completed(Expr call) {
    if (!(call.type().head() instanceof Ty.Arrow arrow)) {
      return call;
    }
    Pat missing = new Pat.Var(Hints.variable(arrow.parameter()));
    return Exprs.lambda(missing, completed(Exprs.apply(call, List.of(Exprs.matchedBy(missing)))));
  }
}
