package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.induction.logic.Arithmetic;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Patterns;
import smltocoq.induction.steps.Reflect;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Source;
import smltocoq.induction.steps.Unfolding;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Type;

/** The facts that hold in every goal, sorted by the way in which each is used. */
final class Facts {
  /**
   * One direction of an equation.
   *
   * @param descends whether every instance makes a term simpler
   */
  record Rule(Source source, boolean reversed, boolean descends) {
    Equation equation() {
      Equation stated = source.statement().conclusion();
      return reversed ? stated.reversed() : stated;
    }
  }

  private final Unfolding unfolding;
  private final TermOrder order;
  private final Map<Symbol, List<Rule>> rules = new HashMap<>();
  private final List<Source> triggered = new ArrayList<>();

  Facts(Unfolding unfolding, TermOrder order) {
    this.unfolding = unfolding;
    this.order = order;
  }

  void add(Source source) {
    Equation conclusion = source.statement().conclusion();
    Sequent alone = new Sequent(unfolding, List.of(), List.of(), conclusion);
    boolean raw =
        new Reflect(Sequent.GOAL).apply(alone) != null
            || !evaluated(conclusion.left()).equals(conclusion.left());
    boolean bound =
        Arithmetic.concerns(conclusion)
            && !conclusion.left().type().equals(Type.INT)
            && Terms.isTruth(conclusion.right());
    boolean defining =
        Patterns.isHole(conclusion.left())
            && (Patterns.isHole(conclusion.right()) || Terms.isConstructed(conclusion.right()));
    if (raw
        || bound
        || defining
        || conclusion.left() instanceof Match
        || conclusion.left().is(Symbol.OR)
        || Terms.isOperation(conclusion.left())) {
      triggered.add(source);
    }
    for (Rule rule : rules(source)) {
      if (rule.equation().left() instanceof Call call && !bound) {
        rules.computeIfAbsent(call.symbol(), key -> new ArrayList<>()).add(rule);
      }
    }
  }

  Term evaluated(Term term) {
    return unfolding.evaluate(term, new HashMap<>());
  }

  /** The directions in which a fact can rewrite. */
  List<Rule> rules(Source source) {
    List<Rule> found = new ArrayList<>();
    for (boolean reversed : List.of(false, true)) {
      Equation equation = new Rule(source, reversed, false).equation();
      boolean anyLength =
          Terms.isLength(equation.left()) && Patterns.isHole(equation.left().children().get(0));
      if (!anyLength
          && Terms.subterms(equation.left()).stream().anyMatch(Terms::isProperCall)
          && !equation.left().equals(equation.right())
          && !equation.left().type().equals(Type.PROP)) {
        boolean local = source.kind() == Source.Kind.HYPOTHESIS;
        found.add(
            new Rule(
                source,
                reversed,
                local
                    ? Terms.isTruth(equation.right())
                    : order.greater(equation.left(), equation.right())));
      }
    }
    return found;
  }

  /** Whether a call in a fact matches one of the terms. */
  static boolean bearsOn(Source source, Set<Term> terms) {
    Equation conclusion = source.statement().conclusion();
    List<Term> sides =
        Patterns.isHole(conclusion.left()) ? source.statement().terms() : Terms.sides(conclusion);
    return sides.stream()
        .flatMap(
            side ->
                Arithmetic.concerns(conclusion) && !Terms.isProperCall(side)
                    ? Terms.subterms(side).stream()
                    : Stream.of(side))
        .filter(pattern -> !Patterns.isHole(pattern) && !pattern.children().isEmpty())
        .anyMatch(
            pattern ->
                terms.stream()
                    .anyMatch(term -> Patterns.match(source, pattern, term, null) != null));
  }

  /** The rules whose left side has the head of a term. */
  List<Rule> rulesFor(Term term) {
    return term instanceof Call call ? rules.getOrDefault(call.symbol(), List.of()) : List.of();
  }

  /** The facts whose instances become hypotheses when the calls in them appear. */
  List<Source> triggered() {
    return triggered;
  }
}
