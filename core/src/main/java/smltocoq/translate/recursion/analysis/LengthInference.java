package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.recursion.logic.SymbolicValues;
import smltocoq.translate.state.Output;

/**
 * Keeps the guessed bounds that coq-lib's {@code sml_lengths} is sure to prove by induction: it
 * assumes them all of the recursive calls, and drops what does not follow until nothing changes.
 */
final class LengthInference {
  /** The tactic takes every test of a clause apart. */
  private static final int MOST_TESTS = 6;

  private static final int MOST_RETURNS = 16;

  /** One way for the function to return. */
  private record Return(List<Formula> known, SymbolicValue value) {}

  private final Fun fun;
  private final TerminationAnalysis analysis;
  private final SymbolicEvaluator scope;
  private final ResultLengths nothing;
  private final List<Return> returns = new ArrayList<>();

  private LengthInference(Output out, Fun fun) {
    this.fun = fun;
    this.analysis = new TerminationAnalysis(out, new RecursiveGroup(List.of(fun)));
    this.scope = new SymbolicEvaluator(analysis.values, new RecursiveGroup(List.of()));
    Local result = Local.fresh("result", fun.resultType());
    this.nothing = new ResultLengths(analysis.parameters(0), result, List.of(), List.of());
    analysis.lemmas.allow();
  }

  /** What can be proved of a function that has an eliminator. It may be nothing. */
  static ResultLengths of(Output out, Fun fun) {
    return new LengthInference(out, fun).infer();
  }

  private ResultLengths infer() {
    BoundGuesses guesses = new BoundGuesses(nothing.parameters(), nothing.result());
    if (!guesses.areWorthTrying() || !fun.clauses().stream().allMatch(this::suitsTactic)) {
      return nothing;
    }
    collect(fun.clauses(), analysis.arguments(0), TreePVector.empty());
    if (returns.size() > MOST_RETURNS) {
      return nothing;
    }
    List<LengthBound> proved = new ArrayList<>();
    for (List<LengthBound> batch : guesses.batches()) {
      List<LengthBound> unknown = batch.stream().filter(bound -> !follows(bound, proved)).toList();
      proved.addAll(withoutRedundant(inductive(unknown, proved), proved));
    }
    return new ResultLengths(
        nothing.parameters(), nothing.result(), proved, analysis.lemmas.used());
  }

  /** The tactic cannot use a hypothesis that is quantified over inner variables. */
  private boolean suitsTactic(Rule clause) {
    Set<Local> outer = new HashSet<>(Pat.tuple(clause.patterns()).variables());
    List<Expr> tests = new ArrayList<>();
    clause
        .body()
        .forEach(
            e -> {
              if (e instanceof Expr.If || e instanceof Expr.Case || e instanceof Expr.Logic) {
                tests.add(e);
              }
            });
    return tests.size() <= MOST_TESTS
        && !clause.body().contains(this::recursesUnderPattern)
        && !clause
            .body()
            .contains(
                call ->
                    Call.of(call).callee() == fun.global()
                        && call.contains(
                            e ->
                                e instanceof Expr.Fn
                                    || (e instanceof Expr.Var v && !outer.contains(v.local()))));
  }

  private boolean recursesUnderPattern(Expr expression) {
    Predicate<Expr> recurses = e -> Exprs.mentions(e, List.of(fun.global()));
    if (expression instanceof Expr.Case match) {
      return match.rules().stream()
          .anyMatch(rule -> !isConstant(rule.pattern()) && recurses.test(rule.body()));
    }
    return expression instanceof Expr.Let let
        && !(let.pattern() instanceof Pat.Var)
        && recurses.test(let.body());
  }

  /** Whether Coq binds nothing in the branch, as it does even for a wildcard over {@code Z}. */
  private static boolean isConstant(Pat pattern) {
    return pattern.type().head() instanceof Ty.App app
        && !app.def().constructors().isEmpty()
        && app.def().constructors().stream().noneMatch(Global::takesArgument);
  }

  private void collect(List<Rule> rules, List<SymbolicValue> matched, PVector<Formula> before) {
    PVector<Formula> failed = before;
    for (Rule rule : rules) {
      Formula matches = analysis.match(scope, rule.patterns(), matched);
      collect(rule.body().bare(), failed.plus(matches));
      failed = failed.plus(matches.negated());
    }
  }

  private void collect(Expr body, PVector<Formula> known) {
    if (body instanceof Expr.If e) {
      Formula holds = analysis.arithmetic.truth(scope.of(e.condition()));
      collect(e.yes().bare(), known.plus(holds));
      collect(e.no().bare(), known.plus(holds.negated()));
    } else if (body instanceof Expr.Case e) {
      collect(e.rules(), List.of(scope.of(e.scrutinee())), known);
    } else if (body instanceof Expr.Let e && !e.bind()) {
      collect(List.of(Rule.of(e.pattern(), e.body())), List.of(scope.of(e.value())), known);
    } else {
      returns.add(new Return(known, scope.of(body)));
    }
  }

  private List<LengthBound> inductive(List<LengthBound> guessed, List<LengthBound> proved) {
    analysis.lemmas.assume(
        fun.global(), nothing.with(Stream.concat(proved.stream(), guessed.stream()).toList()));
    List<LengthBound> kept =
        guessed.stream().filter(bound -> returns.stream().allMatch(r -> holds(bound, r))).toList();
    return kept.size() == guessed.size() ? kept : inductive(kept, proved);
  }

  private boolean holds(LengthBound bound, Return way) {
    return analysis.facts.proves(way.known(), about(List.of(bound), way.value()));
  }

  private List<LengthBound> withoutRedundant(List<LengthBound> bounds, List<LengthBound> proved) {
    List<LengthBound> kept = new ArrayList<>(bounds);
    for (int i = kept.size() - 1; i >= 0; i--) {
      LengthBound bound = kept.remove(i);
      if (!follows(bound, Stream.concat(proved.stream(), kept.stream()).toList())) {
        kept.add(i, bound);
      }
    }
    return kept;
  }

  private boolean follows(LengthBound bound, List<LengthBound> others) {
    SymbolicValue any = SymbolicValues.unknown(fun.resultType());
    return analysis.facts.proves(List.of(about(others, any)), about(List.of(bound), any));
  }

  private Formula about(List<LengthBound> bounds, SymbolicValue result) {
    return nothing.with(bounds).at(analysis, analysis.arguments(0), result);
  }
}
