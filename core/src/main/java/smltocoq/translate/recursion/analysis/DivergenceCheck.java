package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.List;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.SymbolicValue;

/**
 * Shows that SML returns no value where a guard gives a failure: from there, every way raises an
 * exception or makes a call that reaches a guard again.
 */
final class DivergenceCheck {
  private final TerminationAnalysis analysis;
  private final RecursiveGroup group;
  private final SymbolicEvaluator scope;

  private DivergenceCheck(
      TerminationAnalysis analysis, RecursiveGroup group, SymbolicEvaluator scope) {
    this.analysis = analysis;
    this.group = group;
    this.scope = scope;
  }

  static boolean isShown(TerminationAnalysis analysis, RecursiveGroup guarded) {
    boolean any = false;
    for (int i = 0; i < guarded.size(); i++) {
      for (CallPaths.Exit exit : CallPaths.of(analysis, guarded, i).exits) {
        Formula returns =
            new DivergenceCheck(analysis, guarded, exit.scope()).mayReturn(exit.guard().no());
        if (!analysis.facts.proves(List.of(exit.taken()), returns.negated())) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private Formula mayReturn(Expr expression) {
    if (expression instanceof Expr.Fail || expression instanceof Expr.Raise) {
      return Formula.of(false);
    }
    if (expression instanceof Expr.Fn
        || expression instanceof Expr.Formed
        || !expression.contains(e -> group.isMember(e) || takesListApart(e))) {
      return Formula.of(true);
    }
    if (expression instanceof Expr.Logic logic) {
      return mayReturn(SmallExprs.asConditional(logic));
    }
    if (expression instanceof Expr.If e) {
      Formula holds = analysis.arithmetic.truth(scope.of(e.condition()));
      return mayReturn(e.condition()).and(holds.choose(mayReturn(e.yes()), mayReturn(e.no())));
    }
    if (expression instanceof Expr.Case match) {
      return mayReturn(match.scrutinee(), match.rules());
    }
    if (expression instanceof Expr.Let let) {
      // In an exception-aware twin, what the first part raises is a value.
      return let.bind()
          ? mayReturn(let.value())
          : mayReturn(let.value(), List.of(Rule.of(let.pattern(), let.body())));
    }
    Call call = Call.of(expression);
    int callee = group.indexOf(call.callee());
    List<Expr> parts = callee >= 0 ? call.arguments() : expression.children();
    Formula inside = Formula.all(parts.stream().map(this::mayReturn).toList());
    if (takesListApart(expression)) {
      return inside.and(
          analysis.arithmetic.builtBy(scope.of(call.arguments().get(0)), Builtins.CONS));
    }
    return callee >= 0 ? inside.and(reachesGuard(callee, call).negated()) : inside;
  }

  private static boolean takesListApart(Expr expression) {
    Call call = Call.of(expression);
    return call.arguments().size() == 1 && Library.is(call.head(), Trait.TAKES_LIST_APART);
  }

  private Formula mayReturn(Expr scrutinee, List<Rule> rules) {
    Formula evaluated = mayReturn(scrutinee);
    List<SymbolicValue> value = List.of(scope.of(scrutinee));
    List<Formula> ways = new ArrayList<>();
    Formula failed = Formula.of(true);
    for (Rule rule : rules) {
      Formula matches = analysis.match(scope, rule.patterns(), value);
      ways.add(failed.and(matches).and(mayReturn(rule.body())));
      failed = failed.and(matches.negated());
    }
    return evaluated.and(Formula.any(ways));
  }

  private Formula reachesGuard(int callee, Call call) {
    List<SymbolicValue> arguments = call.arguments().stream().map(scope::of).toList();
    CallPaths paths = new CallPaths(analysis, group, callee, arguments, test -> true);
    return Formula.any(paths.exits.stream().map(CallPaths.Exit::taken).toList());
  }
}
