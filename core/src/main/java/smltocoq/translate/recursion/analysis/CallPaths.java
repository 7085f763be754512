package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.recursion.group.PatternPositions;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.Arithmetic;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.recursion.logic.SymbolicValues;

/** Walks a function, and collects what is known at each recursive call and at each guard. */
public final class CallPaths {
  /**
   * A recursive call.
   *
   * @param tests the conditionals, matches and {@code let}s on the way that told something
   */
  public record Site(
      int caller,
      int callee,
      List<SymbolicValue> arguments,
      List<Formula> known,
      List<Expr> tests) {}

  /**
   * An {@code if} that gives {@code diverges} or leaves the group.
   *
   * @param scope the variables at that place
   */
  record Exit(Expr.If guard, Formula taken, SymbolicEvaluator scope) {}

  private record Way(PVector<Formula> known, PVector<Expr> tests) {
    Way past(Expr test, Formula fact) {
      return new Way(known.plus(fact), tests.plus(test));
    }

    /** Goes on only sometimes, and nobody can tell when. */
    Way perhaps() {
      return new Way(known.plus(Arithmetic.flag(SymbolicValues.unknown(Builtins.BOOL))), tests);
    }
  }

  public final List<Site> sites = new ArrayList<>();
  final List<Exit> exits = new ArrayList<>();

  private final TerminationAnalysis analysis;
  private final RecursiveGroup group;
  private final int caller;
  private final Predicate<Expr> visible;
  private final SymbolicEvaluator scope;

  /** Variables that hold a result of the recursion, of which no hypothesis may speak. */
  private final Set<Local> results = new HashSet<>();

  /** Those of them that stand for a term with a recursive call in it, as a {@code let} does. */
  private final Set<Local> abbreviations = new HashSet<>();

  /**
   * @param visible which tests hand their outcome to Coq's obligations
   */
  public CallPaths(
      TerminationAnalysis analysis,
      RecursiveGroup group,
      int caller,
      List<SymbolicValue> arguments,
      Predicate<Expr> visible) {
    this.analysis = analysis;
    this.group = group;
    this.caller = caller;
    this.visible = visible;
    this.scope = new SymbolicEvaluator(analysis.values, group);
    PVector<Formula> failed = TreePVector.empty();
    for (Rule clause : group.get(caller).clauses()) {
      Formula matches = analysis.match(scope, clause.patterns(), arguments);
      walk(clause.body(), new Way(failed.plus(matches), TreePVector.empty()));
      failed = failed.plus(analysis.failure(matches, clause.patterns(), arguments));
    }
  }

  /** The function's paths from any arguments, with every test visible. */
  public static CallPaths of(TerminationAnalysis analysis, RecursiveGroup group, int function) {
    return new CallPaths(analysis, group, function, analysis.arguments(function), test -> true);
  }

  public static List<Site> sites(TerminationAnalysis analysis, RecursiveGroup group) {
    List<Site> all = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      all.addAll(of(analysis, group, i).sites);
    }
    return all;
  }

  private void walk(Expr expression, Way way) {
    if (!group.isCalledIn(expression)) {
      return;
    }
    if (expression instanceof Expr.If conditional) {
      conditional(conditional, expression, way);
    } else if (expression instanceof Expr.Logic logic) {
      conditional(SmallExprs.asConditional(logic), expression, way);
    } else if (expression instanceof Expr.Case match) {
      rules(match, match.scrutinee(), match.rules(), way);
    } else if (expression instanceof Expr.Let let) {
      let(let, way);
    } else {
      other(expression, way);
    }
  }

  private void conditional(Expr.If conditional, Expr node, Way way) {
    Expr condition = conditional.condition();
    walk(condition, way);
    boolean check =
        analysis.thorough && ExitGuards.isGuard(conditional) && !mentions(condition, abbreviations);
    if (!(check ? visible.test(node) : tells(node, condition))) {
      walk(conditional.yes(), way.perhaps());
      walk(conditional.no(), way.perhaps());
      return;
    }
    Formula holds = analysis.arithmetic.truth(scope.of(condition));
    if (ExitGuards.isGuard(conditional)) {
      exits.add(new Exit(conditional, Formula.all(way.known().plus(holds)), scope));
    }
    walk(conditional.yes(), way.past(node, holds));
    walk(conditional.no(), way.past(node, holds.negated()));
  }

  private void let(Expr.Let let, Way way) {
    if (!let.bind() && !(let.pattern() instanceof Pat.Var)) {
      rules(let, let.value(), List.of(Rule.of(let.pattern(), let.body())), way);
      return;
    }
    walk(let.value(), way);
    noteResults(let.pattern(), let.value());
    if (!let.bind() && let.pattern() instanceof Pat.Var name) {
      if (mentions(let.value(), abbreviations)) {
        abbreviations.add(name.local());
      }
      scope.bind(name.local(), scope.of(let.value()));
      walk(let.body(), way);
    } else {
      scope.forget(let.pattern().variables());
      walk(let.body(), way.perhaps());
    }
  }

  private void rules(Expr node, Expr scrutinee, List<Rule> rules, Way way) {
    walk(scrutinee, way);
    boolean tells = tells(node, scrutinee);
    boolean projected = node instanceof Expr.Let let && ParameterLeaves.isFlat(let.pattern());
    List<SymbolicValue> value = List.of(scope.of(scrutinee));
    List<Pat> patterns = rules.stream().map(Rule::pattern).toList();
    Formula failed = Formula.of(true);
    for (Rule rule : rules) {
      noteResults(rule.pattern(), scrutinee);
      if (mentions(scrutinee, abbreviations)) {
        abbreviations.addAll(aliases(rule.pattern(), scrutinee));
      }
      if (tells) {
        Formula matches = analysis.match(scope, rule.patterns(), value);
        if (!projected) {
          scope.forget(PatternPositions.rebuilt(rule.pattern(), patterns));
        }
        walk(rule.body(), way.past(node, failed.and(matches)));
        failed = failed.and(analysis.failure(matches, rule.patterns(), value));
      } else {
        scope.forget(rule.pattern().variables());
        walk(rule.body(), rules.size() > 1 ? way.perhaps() : way);
      }
    }
  }

  private void other(Expr expression, Way way) {
    Call call = Call.of(expression);
    int callee = group.indexOf(call.callee());
    if (callee >= 0) {
      call.arguments().forEach(argument -> walk(argument, way));
      List<SymbolicValue> arguments = call.arguments().stream().map(scope::of).toList();
      sites.add(new Site(caller, callee, arguments, way.known(), way.tests()));
    } else if (expression instanceof Expr.Fn fn) {
      for (Rule rule : fn.rules()) {
        scope.forget(rule.pattern().variables());
        walk(rule.body(), way.perhaps());
      }
    } else {
      expression.children().forEach(child -> walk(child, way));
    }
  }

  private boolean tells(Expr test, Expr subject) {
    return visible.test(test) && !dependsOnResult(subject);
  }

  private void noteResults(Pat pattern, Expr value) {
    if (dependsOnResult(value)) {
      results.addAll(pattern.variables());
    }
  }

  private boolean dependsOnResult(Expr expression) {
    return mentions(expression, results);
  }

  /** Whether it has a recursive call or one of the variables in it. */
  private boolean mentions(Expr expression, Set<Local> variables) {
    return expression.contains(
        e -> group.isMember(e) || (e instanceof Expr.Var v && variables.contains(v.local())));
  }

  /** The variables that Coq binds to a subject of the match itself, and not to a part of it. */
  private static List<Local> aliases(Pat pattern, Expr subject) {
    return subject.bare() instanceof Expr.Product
            || pattern instanceof Pat.Var
            || pattern instanceof Pat.As
        ? pattern.variables()
        : List.of();
  }
}
