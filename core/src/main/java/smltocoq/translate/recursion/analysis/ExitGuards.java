package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Form;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Operation;
import smltocoq.translate.recursion.group.PatternPositions;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;

/** Takes some inputs out of a recursion, so that a measure need not fall on them. */
public final class ExitGuards {
  /** The pattern {@code Zneg _}. */
  static final Form NEGATIVE =
      Form.of("Zneg _", (parts, library) -> Term.app(library.apply("Zneg"), Term.HOLE));

  /** Marks the branch that a guard adds. */
  private static final Form EXIT = Form.of("exit", (operands, library) -> operands.get(0));

  private static final Form WHEN_KNOWN =
      Form.of("when_known", (operands, library) -> Term.app(library.apply("when_known"), operands));

  private ExitGuards() {}

  public static Expr exit(Expr value) {
    return new Expr.Formed(EXIT, List.of(value), value.type());
  }

  static boolean isGuard(Expr expression) {
    return expression instanceof Expr.If conditional
        && (conditional.yes() instanceof Expr.Fail fail
            ? fail.reason() == Expr.Fail.Reason.DIVERGES
            : conditional.yes() instanceof Expr.Formed exit && exit.form() == EXIT);
  }

  /**
   * Gives a failure of the type where a recursive call has become certain and the function's danger
   * holds; empty unless SML is then sure to return no value.
   */
  public static Optional<RecursiveGroup> failing(
      TerminationAnalysis analysis,
      RecursiveGroup group,
      List<Expr> dangers,
      Function<Ty, Expr> failure) {
    RecursiveGroup guarded =
        guard(
            analysis,
            group,
            (i, clause) -> {
              Map<Local, Expr> leaves = new HashMap<>();
              List<Pat> patterns =
                  analysis.parameters(i).expose(clause.patterns(), dangers.get(i), leaves);
              Expr danger = possible(analysis, Exprs.substitute(dangers.get(i), leaves));
              UnaryOperator<Expr> guard =
                  calls -> new Expr.If(danger, failure.apply(calls.type()), calls, Origin.NONE);
              return new Rule(patterns, beforeCalls(group, guard, clause.body()), clause.origin());
            });
    return DivergenceCheck.isShown(analysis, guarded) ? Optional.of(guarded) : Optional.empty();
  }

  /** Hands the inputs on which a function's danger holds to its entry in {@code fallbacks}. */
  public static RecursiveGroup delegating(
      TerminationAnalysis analysis,
      RecursiveGroup group,
      List<Expr> dangers,
      List<Global> fallbacks) {
    return guard(
        analysis,
        group,
        (i, clause) -> {
          ParameterLeaves parameters = analysis.parameters(i);
          Expr call =
              Exprs.call(
                  fallbacks.get(i), parameters.shapes().stream().map(Exprs::matchedBy).toList());
          Map<Local, Expr> leaves = new HashMap<>();
          List<Pat> patterns = parameters.expose(clause.patterns(), call, leaves);
          Expr danger = Exprs.substitute(dangers.get(i), leaves);
          Expr exit = exit(held(group.get(i), patterns, danger, Exprs.substitute(call, leaves)));
          return new Rule(
              patterns, new Expr.If(danger, exit, clause.body(), Origin.NONE), clause.origin());
        });
  }

  /**
   * Beside numerals, Equations has a case {@code Zneg p}, in which the danger computes. It would
   * then unfold the fallback for ever, if that did not wait for the whole number.
   */
  private static Expr held(Fun fun, List<Pat> patterns, Expr danger, Expr fallback) {
    boolean splits =
        fun.clauses().stream()
            .anyMatch(clause -> Pat.tuple(clause.patterns()).contains(Pat.Lit.class::isInstance));
    return Pat.tuple(patterns).variables().stream()
        .filter(x -> splits && x.type().is(Builtins.INT.def()) && Exprs.mentions(danger, x))
        .findFirst()
        .<Expr>map(
            x -> new Expr.Formed(WHEN_KNOWN, List.of(Exprs.variable(x), fallback), fallback.type()))
        .orElse(fallback);
  }

  /** Changes each clause that recurses, then drops the guards that cannot fire. */
  private static RecursiveGroup guard(
      TerminationAnalysis analysis, RecursiveGroup group, BiFunction<Integer, Rule, Rule> change) {
    RecursiveGroup guarded =
        group.map(
            fun ->
                fun.withClauses(
                    fun.clauses().stream()
                        .map(
                            c ->
                                group.isCalledIn(c.body())
                                    ? change.apply(group.indexOf(fun.global()), c)
                                    : c)
                        .toList()));
    Set<Expr> idle = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < group.size(); i++) {
      for (CallPaths.Exit exit : CallPaths.of(analysis, guarded, i).exits) {
        if (analysis.facts.proves(List.of(), exit.taken().negated())) {
          idle.add(exit.guard());
        }
      }
    }
    return guarded.map(fun -> fun.mapBodies(body -> without(idle, body)));
  }

  /** Leaves out an alternative that a clause's numerals rule out. */
  private static Expr possible(TerminationAnalysis analysis, Expr danger) {
    if (!(danger instanceof Expr.Logic either) || either.conjunction()) {
      return danger;
    }
    SymbolicEvaluator scope = new SymbolicEvaluator(analysis.values, new RecursiveGroup(List.of()));
    Predicate<Expr> never =
        side ->
            analysis.facts.proves(List.of(), analysis.arithmetic.truth(scope.of(side)).negated());
    return never.test(either.left())
        ? either.right()
        : never.test(either.right()) ? either.left() : danger;
  }

  private static Expr without(Set<Expr> guards, Expr expression) {
    return guards.contains(expression)
        ? without(guards, ((Expr.If) expression).no())
        : expression.map(child -> without(guards, child));
  }

  private static Expr beforeCalls(
      RecursiveGroup group, UnaryOperator<Expr> guard, Expr expression) {
    if (expression instanceof Expr.Fn || !group.isCalledIn(expression)) {
      return expression;
    }
    return alwaysCalls(group, expression)
        ? guard.apply(expression)
        : expression.map(child -> beforeCalls(group, guard, child));
  }

  private static boolean alwaysCalls(RecursiveGroup group, Expr expression) {
    List<Expr> children = expression.children();
    if (expression instanceof Expr.Fn) {
      return false;
    }
    if (expression instanceof Expr.Logic || (expression instanceof Expr.Let let && let.bind())) {
      return alwaysCalls(group, children.get(0));
    }
    if (expression instanceof Expr.If || expression instanceof Expr.Case) {
      return alwaysCalls(group, children.get(0))
          || children.stream().skip(1).allMatch(branch -> alwaysCalls(group, branch));
    }
    return group.isMember(expression)
        || children.stream().anyMatch(child -> alwaysCalls(group, child));
  }

  /** Where other clauses match numerals, a guard {@code n < 0} becomes a clause of its own. */
  public static Fun asClauses(Fun fun) {
    List<Rule> clauses = new ArrayList<>();
    for (Rule clause : fun.clauses()) {
      Local negative = testedForSign(clause.body());
      Pat row = Pat.tuple(clause.patterns());
      List<Pat> rows = fun.clauses().stream().map(other -> Pat.tuple(other.patterns())).toList();
      if (negative != null && PatternPositions.rebuilt(row, rows).contains(negative)) {
        Expr.If guard = (Expr.If) clause.body();
        List<Pat> patterns = clause.patterns().stream().map(p -> negativeAt(negative, p)).toList();
        clauses.add(new Rule(patterns, guard.yes(), Origin.NONE));
        clauses.add(clause.withBody(guard.no()));
      } else {
        clauses.add(clause);
      }
    }
    return fun.withClauses(clauses);
  }

  public static boolean isNegativeClause(Rule clause) {
    return Pat.tuple(clause.patterns())
        .contains(p -> p instanceof Pat.Formed formed && formed.form() == NEGATIVE);
  }

  private static @Nullable Local testedForSign(Expr body) {
    if (!isGuard(body) || !(((Expr.If) body).yes() instanceof Expr.Fail)) {
      return null;
    }
    Call test = Call.of(((Expr.If) body).condition());
    List<Expr> operands =
        SmallExprs.writtenOperation(test) == Operation.LESS
            ? test.arguments().get(0).children()
            : List.of();
    return operands.size() == 2
            && operands.get(0) instanceof Expr.Var variable
            && operands.get(1) instanceof Expr.Lit zero
            && zero.constant() instanceof Constant.Whole whole
            && whole.value().signum() == 0
        ? variable.local()
        : null;
  }

  private static Pat negativeAt(Local negative, Pat pattern) {
    if (pattern instanceof Pat.Var variable) {
      return variable.local() == negative
          ? new Pat.Formed(NEGATIVE, List.of(), pattern.type())
          : new Pat.Wild(pattern.type());
    }
    return pattern.map(part -> negativeAt(negative, part));
  }
}
