package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Constant;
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
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.recursion.logic.SymbolicValues;
import smltocoq.translate.state.Output;

/**
 * Keeps the guessed bounds that coq-lib's {@code sml_lengths} or {@code sml_sizes} is sure to prove
 * by induction: it assumes them all of the recursive calls, and drops what does not follow until
 * nothing changes.
 */
final class LengthInference {
  /** The tactic takes every test of a clause apart. */
  private static final int MOST_TESTS = 6;

  private static final int MOST_RETURNS = 16;

  /** Each case of the compiled matches takes Coq about a twentieth of a second. */
  private static final int MOST_CASES = 24;

  /** A numeral pattern has a case for each of its bits. */
  private static final int MOST_BITS = 2;

  /** One way for the function to return. */
  private record Return(List<Formula> known, SymbolicValue value) {}

  private final Lemma lemma;
  private final Fun fun;
  private final TerminationAnalysis analysis;
  private final SymbolicEvaluator scope;
  private final ResultLengths nothing;
  private final List<List<LengthBound>> batches = new ArrayList<>();
  private final List<Return> returns = new ArrayList<>();

  private LengthInference(Output out, LemmaKind kind, Fun fun) {
    this.lemma = new Lemma(kind, fun.global());
    this.fun = fun;
    this.analysis =
        new TerminationAnalysis(out, new RecursiveGroup(List.of(fun)), kind == LemmaKind.SIZES);
    this.scope = new SymbolicEvaluator(analysis.values, new RecursiveGroup(List.of()));
    Local result = Local.fresh("result", fun.resultType());
    ParameterLeaves parameters = analysis.parameters(0);
    List<ResultLengths.Size> sizes = List.of();
    if (kind == LemmaKind.SIZES) {
      SizeGuesses guesses = new SizeGuesses(out, parameters, result);
      batches.addAll(guesses.batches);
      sizes = guesses.sizes;
    }
    BoundGuesses guesses = new BoundGuesses(parameters, result);
    if (guesses.areWorthTrying()) {
      batches.addAll(guesses.batches());
    }
    this.nothing = new ResultLengths(parameters, result, sizes, List.of(), List.of());
    analysis.lemmas.allow();
    if (analysis.thorough && analysis.imperative) {
      List<CallPaths.Site> rounds = CallPaths.sites(analysis, new RecursiveGroup(List.of(fun)));
      CounterGuesses.batches(parameters, result).stream()
          .filter(
              batch ->
                  rounds.isEmpty()
                      || rounds.stream().anyMatch(round -> allows(round, batch.get(0))))
          .forEach(batches::add);
    }
  }

  /** Whether the call can be made under the bound's premises. If none can, they are of no use. */
  private boolean allows(CallPaths.Site round, LengthBound bound) {
    Formula premises = about(bound.premises(), SymbolicValues.unknown(fun.resultType()));
    return !analysis.facts.proves(round.known(), premises.negated());
  }

  /** What can be proved of a function that has an eliminator. It may be nothing. */
  static ResultLengths of(Output out, LemmaKind kind, Fun fun) {
    return new LengthInference(out, kind, fun).infer();
  }

  private ResultLengths infer() {
    boolean suits =
        analysis.thorough ? suitsSizes() : fun.clauses().stream().allMatch(this::suitsLengths);
    if (batches.isEmpty() || !suits) {
      return nothing;
    }
    collect(fun.clauses(), analysis.arguments(0), TreePVector.empty());
    if (returns.size() > MOST_RETURNS) {
      return nothing;
    }
    List<LengthBound> proved = new ArrayList<>();
    for (List<LengthBound> batch : batches) {
      List<LengthBound> unknown = batch.stream().filter(bound -> !follows(bound, proved)).toList();
      proved.addAll(withoutRedundant(inductive(unknown, proved), proved));
    }
    if (analysis.thorough) {
      analysis.lemmas.assume(lemma, nothing.with(proved));
      BooleanSupplier proof = () -> proved.stream().allMatch(this::holds);
      if (!proof.getAsBoolean()) {
        return nothing;
      }
      analysis.lemmas.keepNeeded(proof);
    }
    return nothing.with(proved).restingOn(analysis.lemmas.used());
  }

  /**
   * The tactic finds the hypothesis for a call once it has split the tests on the way to it. A test
   * beside that way would change the call, but not a hypothesis that is quantified.
   */
  private boolean suitsSizes() {
    int cases = 0;
    for (Rule clause : fun.clauses()) {
      List<Expr> aside = new ArrayList<>();
      collectTestsAside(clause.body(), aside);
      List<Pat> patterns = new ArrayList<>(clause.patterns());
      List<Expr> conditionals = new ArrayList<>();
      clause
          .body()
          .forEach(
              e -> {
                patterns.addAll(Exprs.patternsOf(e));
                if (e instanceof Expr.If || e instanceof Expr.Logic) {
                  conditionals.add(e);
                }
              });
      cases += conditionals.size() + patterns.stream().mapToInt(LengthInference::splits).sum();
      if (aside.size() > 2
          || (!aside.isEmpty() && recurses(clause.body()))
          || clause.body().contains(e -> e instanceof Expr.Let let && let.bind())) {
        return false;
      }
    }
    return cases <= MOST_CASES;
  }

  private static void collectTestsAside(Expr body, List<Expr> found) {
    Expr bare = body.bare();
    List<Expr> children = bare.children();
    if (bare instanceof Expr.If || bare instanceof Expr.Case || bare instanceof Expr.Let) {
      children.subList(1, children.size()).forEach(branch -> collectTestsAside(branch, found));
      bare = bare instanceof Expr.If ? Exprs.UNIT : children.get(0);
    }
    bare.forEach(
        e -> {
          if (e instanceof Expr.If
              || e instanceof Expr.Case
              || e instanceof Expr.Logic
              || (e instanceof Expr.Let let && !(let.pattern() instanceof Pat.Var))) {
            found.add(e);
          }
        });
  }

  /** At most how many cases the pattern adds to a match. */
  private static int splits(Pat pattern) {
    int own = 0;
    if (pattern instanceof Pat.Con && pattern.type().head() instanceof Ty.App app) {
      own = app.def().constructors().isEmpty() ? MOST_CASES : app.def().constructors().size() - 1;
    } else if (pattern instanceof Pat.Lit literal) {
      own =
          literal.constant() instanceof Constant.Whole whole
                  && whole.value().bitLength() <= MOST_BITS
              ? 2 + 2 * whole.value().bitLength()
              : MOST_CASES;
    }
    return own + pattern.parts().stream().mapToInt(LengthInference::splits).sum();
  }

  private boolean recurses(Expr expression) {
    return Exprs.mentions(expression, List.of(fun.global()));
  }

  /** The tactic cannot use a hypothesis that is quantified over inner variables. */
  private boolean suitsLengths(Rule clause) {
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
    if (expression instanceof Expr.Case match) {
      return match.rules().stream()
          .anyMatch(rule -> !isConstant(rule.pattern()) && recurses(rule.body()));
    }
    return expression instanceof Expr.Let let
        && !(let.pattern() instanceof Pat.Var)
        && recurses(let.body());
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
      failed = failed.plus(analysis.failure(matches, rule.patterns(), matched));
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
        lemma, nothing.with(Stream.concat(proved.stream(), guessed.stream()).toList()));
    List<LengthBound> kept = guessed.stream().filter(this::holds).toList();
    return kept.size() == guessed.size() ? kept : inductive(kept, proved);
  }

  private boolean holds(LengthBound bound) {
    return returns.stream()
        .allMatch(way -> analysis.facts.proves(way.known(), about(List.of(bound), way.value())));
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
