package smltocoq.induction.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Fact;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Problem;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.testing.Evaluator.Operation;

/**
 * Tests propositions. A verdict depends on nothing but the proposition, the definitions and the
 * facts. Abstract constants get a meaning under which the facts hold; where none is found, a test
 * that needs them shows nothing.
 */
public final class Tester {
  private static final int TESTS = 150;
  private static final int MAX_DRAWS = 500;
  private static final int MAX_INCONCLUSIVE = 40;
  private static final int MAX_MODELS = 150;
  private static final int MAX_SIZE = 6;
  private static final int SAMPLE_SIZE = 4;

  private final Definitions definitions;
  private final Generator generator;
  private final Map<Proposition, Verdict> verdicts = new HashMap<>();
  private final Evaluator evaluator;

  private enum Verdict {
    REFUTED,
    PASSED,
    /** No values were found that meet the premises. */
    VACUOUS,
    UNTESTABLE
  }

  public Tester(Problem problem) {
    this(problem.definitions(), problem.facts());
  }

  public Tester(Definitions definitions, List<Fact> facts) {
    this.definitions = definitions;
    this.generator = new Generator(definitions);
    this.evaluator = modelOf(facts);
  }

  /** Whether there is a counterexample. */
  public boolean refutes(Proposition proposition) {
    return verdict(proposition) == Verdict.REFUTED;
  }

  /** Whether it passed tests that met its premises, or cannot be tested at all. */
  public boolean plausible(Proposition proposition) {
    Verdict verdict = verdict(proposition);
    return verdict == Verdict.PASSED || verdict == Verdict.UNTESTABLE;
  }

  /** Whether it passed tests that met its premises. */
  public boolean confirms(Proposition proposition) {
    return verdict(proposition) == Verdict.PASSED;
  }

  /** The calls that have been evaluated so far: a measure of time that is the same on each run. */
  public long steps() {
    return evaluator.steps();
  }

  /** Up to {@code count} values for each variable, which meet the premises. */
  public Samples samples(List<Var> variables, List<Equation> premises, int count) {
    Trial trial = new Trial(evaluator, variables, premises);
    List<Value[]> rows = new ArrayList<>();
    for (int i = 0; i < MAX_DRAWS && rows.size() < count; i++) {
      try {
        evaluator.startTest(rows.size());
        Value[] values = trial.sample(generator.draw(-i), SAMPLE_SIZE - i % 3);
        if (values != null) {
          rows.add(values);
        }
      } catch (Inconclusive inconclusive) {
        // The next draw may do.
      }
    }
    return new Samples(evaluator, variables, rows);
  }

  private Verdict verdict(Proposition proposition) {
    return verdicts.computeIfAbsent(proposition, each -> test(each, evaluator));
  }

  private Verdict test(Proposition proposition, Evaluator model) {
    Equation conclusion = Trial.pointwise(proposition.conclusion(), 0);
    Trial trial =
        new Trial(
            model,
            Proposition.of(proposition.premises(), conclusion).variables(),
            proposition.premises());
    Trial.Check check = trial.check(conclusion);
    int passed = 0;
    int inconclusive = 0;
    for (int i = 0; i < MAX_DRAWS && passed < TESTS && inconclusive < MAX_INCONCLUSIVE; i++) {
      try {
        model.startTest(i);
        Value[] values = trial.sample(generator.draw(i), 1 + i % MAX_SIZE);
        if (values != null) {
          if (!trial.holds(check, values)) {
            return Verdict.REFUTED;
          }
          passed++;
        } else if (passed == 0 && i > TESTS) {
          break;
        }
      } catch (Inconclusive noValue) {
        inconclusive++;
      }
    }
    return passed > 0 ? Verdict.PASSED : inconclusive > 0 ? Verdict.UNTESTABLE : Verdict.VACUOUS;
  }

  private Evaluator modelOf(List<Fact> facts) {
    Set<Function> unknown = new LinkedHashSet<>();
    List<Proposition> laws = new ArrayList<>();
    for (Fact fact : facts) {
      Set<Symbol> reached = new LinkedHashSet<>();
      fact.statement().terms().forEach(term -> addReached(term, reached));
      for (Symbol symbol : reached) {
        Function function = definitions.function(symbol);
        if (function != null && function.rules().isEmpty() && Primitives.of(symbol) == null) {
          unknown.add(function);
          if (!laws.contains(fact.statement())) {
            laws.add(fact.statement());
          }
        }
      }
    }
    for (int attempt = 0; attempt < MAX_MODELS; attempt++) {
      Map<Symbol, Operation> models = new HashMap<>();
      int digits = attempt;
      for (Function function : unknown) {
        // The first choice for each is to leave it arbitrary.
        List<Operation> candidates = Models.candidates(function, definitions);
        int choice = digits % (candidates.size() + 1);
        digits /= candidates.size() + 1;
        if (choice > 0) {
          models.put(function.symbol(), candidates.get(choice - 1));
        }
      }
      if (digits > 0) {
        break;
      }
      Evaluator model = new Evaluator(definitions, generator, models);
      if (laws.stream().noneMatch(law -> test(law, model) == Verdict.REFUTED)) {
        return model;
      }
    }
    Map<Symbol, Operation> none = new HashMap<>();
    unknown.forEach(f -> none.put(f.symbol(), new Operation(0, Evaluator.INCONCLUSIVE)));
    return new Evaluator(definitions, generator, none);
  }

  private void addReached(Term term, Set<Symbol> reached) {
    term.forEach(
        each -> {
          if (each instanceof Term.Call call && reached.add(call.symbol())) {
            definitions.rules(call.symbol()).forEach(rule -> addReached(rule.right(), reached));
          }
        });
  }
}
