package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/**
 * Tries each rule in a match of its own. Coq copies a {@code _ =>} branch for each way in which the
 * pattern can fail, and Equations unfolds a {@code let}. So that branch only says that the rule has
 * failed, and the later rules stand once, after the match.
 */
final class RulesInTurn {
  private final Expr value;
  private final Predicate<Expr> recurses;

  private RulesInTurn(Expr value, Predicate<Expr> recurses) {
    this.value = value;
    this.recurses = recurses;
  }

  static Expr of(Expr.Case match, Predicate<Expr> recurses) {
    List<Rule> bindings = new ArrayList<>();
    RulesInTurn turns = new RulesInTurn(named(match.scrutinee(), bindings), recurses);
    List<GuardedRule> rules = GuardedRule.of(match.rules());
    Expr result = turns.last(rules.get(rules.size() - 1));
    for (int i = rules.size() - 2; i >= 0; i--) {
      result = turns.attempt(rules.get(i), result);
    }
    for (int i = bindings.size() - 1; i >= 0; i--) {
      result = Exprs.let(bindings.get(i).pattern(), bindings.get(i).body(), result);
    }
    return result;
  }

  /** The value in a form that can be repeated. Variables stay, for the guard check to follow. */
  private static Expr named(Expr value, List<Rule> bindings) {
    if (value instanceof Expr.Var variable) {
      return Exprs.variable(variable.local());
    }
    if (value instanceof Expr.Product tuple && tuple.labels().isEmpty()) {
      return Exprs.tuple(tuple.children().stream().map(part -> named(part, bindings)).toList());
    }
    Local name = Hints.variable(value.type());
    bindings.add(Rule.of(new Pat.Var(name), value));
    return Exprs.variable(name);
  }

  /** The match is exhaustive, so its last rule is tested only for the sake of its variables. */
  private Expr last(GuardedRule rule) {
    return ShapeTests.bound(value, rule.pattern().parts().get(0), rule.source().body());
  }

  private Expr attempt(GuardedRule rule, Expr otherwise) {
    Pat pattern = rule.pattern().parts().get(0);
    Expr body = rule.source().body();
    Origin comments = new Origin(null, rule.source().origin().comments());
    if (pattern.irrefutable()) {
      return Exprs.let(pattern, value, rule.bodyOr(otherwise));
    }
    Expr test = ShapeTests.test(value, pattern, rule.guard());
    // Under the option, Equations would prove the later rules' cases for each way to fail.
    if (!usesVariables(rule) || recurses.test(body)) {
      return new Expr.If(test, ShapeTests.bound(value, pattern, body), otherwise, comments);
    }
    Ty option = new Ty.App(Builtins.OPTION, List.of(body.type()));
    Expr none = Exprs.ref(Builtins.NONE, option);
    Expr some = wrapped(body, option);
    Expr guarded = rule.guard() == null ? some : new Expr.If(rule.guard(), some, none, Origin.NONE);
    Local result = Local.fresh("result", body.type());
    return new Expr.Case(
        ShapeTests.either(value, pattern, guarded, none),
        List.of(
            Rule.of(
                new Pat.Con(Builtins.SOME, List.of(new Pat.Var(result)), option),
                Exprs.variable(result)),
            Rule.of(new Pat.Con(Builtins.NONE, List.of(), option), otherwise)),
        comments);
  }

  private static Expr wrapped(Expr body, Ty option) {
    return Exprs.apply(Exprs.ref(Builtins.SOME, new Ty.Arrow(body.type(), option)), List.of(body));
  }

  private static boolean usesVariables(GuardedRule rule) {
    return rule.pattern().variables().stream()
        .anyMatch(variable -> Exprs.mentions(rule.source().body(), variable));
  }
}
