package smltocoq.translate.recursion.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pcollections.PMap;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Operation;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.state.Output;

/**
 * Lets a function recurse on the input that another call has left, as a parser does. Coq cannot
 * know the result of a function that it is still defining, so the definition tests that the list
 * has not grown. {@link Remainders} shows that this test never fails where SML gets that far.
 */
public final class LengthChecks {
  private final RecursiveGroup group;
  private final Remainders remainders;

  /** The variables that are passed on, and whose binding has yet to get its test. */
  private final Map<Local, Remainders.Shorter> passed = new HashMap<>();

  private boolean changed;

  private LengthChecks(Output out, RecursiveGroup group) {
    this.group = group;
    this.remainders = new Remainders(out, group);
  }

  /** The group with its tests, if it needs any. */
  public static Optional<RecursiveGroup> added(Output out, RecursiveGroup original) {
    LengthChecks checks = new LengthChecks(out, CallShapes.saturated(original));
    RecursiveGroup checked =
        checks.group.map(
            fun -> fun.withClauses(fun.clauses().stream().map(checks::clause).toList()));
    return checks.changed ? Optional.of(checked) : Optional.empty();
  }

  public static void explain(Output out, RecursiveGroup group) {
    out.note(
        "length check",
        group.origin().span(),
        "That %s ends depends on the length of a list that a call returns, which Coq cannot know here. So the length is tested. In SML the list is never too long, and the branch `diverges` is never taken."
            .formatted(group.quoted()));
  }

  private Rule clause(Rule clause) {
    return clause.withBody(rewrite(clause.body(), remainders.scope(clause)));
  }

  private Expr rewrite(Expr expression, PMap<Local, Remainders.Value> scope) {
    if (!group.isCalledIn(expression)) {
      return expression;
    }
    if (expression instanceof Expr.Case match) {
      List<Rule> rules = new ArrayList<>();
      for (Rule rule : match.rules()) {
        Pat pattern = rule.pattern();
        rules.add(
            rule.withBody(
                within(pattern, rule.body(), remainders.scope(pattern, match.scrutinee(), scope))));
      }
      return new Expr.Case(rewrite(match.scrutinee(), scope), rules, match.origin());
    }
    if (expression instanceof Expr.Let let) {
      Expr body = within(let.pattern(), let.body(), remainders.scope(let, scope));
      return new Expr.Let(
          let.pattern(), rewrite(let.value(), scope), body, let.bind(), let.origin());
    }
    if (expression instanceof Expr.Fn fn) {
      List<Rule> rules =
          fn.rules().stream()
              .map(r -> r.withBody(rewrite(r.body(), Remainders.scope(r.pattern(), scope))))
              .toList();
      return new Expr.Fn(rules, fn.annotated(), fn.origin());
    }
    Call call = Call.of(expression);
    int callee = group.indexOf(call.callee());
    return callee >= 0 && call.arguments().size() == group.get(callee).arity()
        ? call(call, scope)
        : expression.map(child -> rewrite(child, scope));
  }

  /** The body of a rule, after a test for each variable of the pattern that it passes on. */
  private Expr within(Pat pattern, Expr body, PMap<Local, Remainders.Value> scope) {
    Expr checked = rewrite(body, scope);
    for (Local list : pattern.variables()) {
      Remainders.Shorter bound = passed.remove(list);
      Local base = bound == null ? null : bound.base();
      if (bound != null && base != null && scope.containsKey(base)) {
        Operation tooLong = bound.fewerThanBase() > 0 ? Operation.AT_LEAST : Operation.GREATER;
        Expr test = SmallExprs.operator(tooLong, length(list), length(base), Builtins.BOOL);
        Expr never = new Expr.Fail(Expr.Fail.Reason.DIVERGES, checked.type());
        checked = new Expr.If(test, never, checked, Origin.NONE);
        changed = true;
      }
    }
    return checked;
  }

  private Expr call(Call call, PMap<Local, Remainders.Value> scope) {
    List<Rule> bindings = new ArrayList<>();
    List<Expr> arguments =
        call.arguments().stream().map(argument -> named(argument, scope, bindings)).toList();
    if (bindings.isEmpty()) {
      return Exprs.apply(call.head(), arguments.stream().map(a -> rewrite(a, scope)).toList());
    }
    Expr bound = Exprs.apply(call.head(), arguments);
    for (Rule binding : bindings) {
      bound = Exprs.let(binding.pattern(), binding.body(), bound);
    }
    return rewrite(bound, scope);
  }

  /** The argument with a variable for each list in it that a call has left. */
  private Expr named(Expr argument, PMap<Local, Remainders.Value> scope, List<Rule> bindings) {
    Expr bare = argument.bare();
    if (bare instanceof Expr.Product) {
      return bare.map(part -> named(part, scope, bindings));
    }
    if (bare instanceof Expr.Var variable && bare.type().is(Builtins.LIST)) {
      left(variable.local(), scope).ifPresent(bound -> passed.put(variable.local(), bound));
      return argument;
    }
    Pat pattern =
        bare.type().head() instanceof Ty.Tuple tuple && tuple.parts().size() > 1
            ? Pat.tuple(
                tuple.parts().stream().<Pat>map(t -> new Pat.Var(Hints.variable(t))).toList())
            : new Pat.Var(Hints.variable(bare.type()));
    PMap<Local, Remainders.Value> inner = remainders.scope(pattern, bare, scope);
    if (pattern.variables().stream().allMatch(part -> left(part, inner).isEmpty())) {
      return argument;
    }
    bindings.add(Rule.of(pattern, argument));
    return Exprs.matchedBy(pattern);
  }

  private Optional<Remainders.Shorter> left(Local variable, PMap<Local, Remainders.Value> scope) {
    return variable.type().is(Builtins.LIST)
        ? Optional.ofNullable(remainders.of(variable, scope))
            .filter(bound -> bound.returned() && bound.fewerThanBase() >= 0)
        : Optional.empty();
  }

  private static Expr length(Local list) {
    return SmallExprs.basis(Operation.LENGTH, Exprs.variable(list), Builtins.INT);
  }
}
