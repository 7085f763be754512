package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Close;
import smltocoq.induction.steps.Hypothesis;
import smltocoq.induction.steps.Instantiate;
import smltocoq.induction.steps.LocalNames;
import smltocoq.induction.steps.Patterns;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Source;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** Chooses the instances of induction hypotheses and of facts that a goal calls for. */
final class Instances {
  private static final int MOST_MATCHES = 24;
  private static final int MOST_OF_HYPOTHESIS = 2;
  private static final int MOST_OF_FACT = 4;

  private final Facts facts;
  private final Budget budget;

  /** A fact with a value for each of its variables. */
  record Instance(String name, List<Term> values) {}

  Instances(Facts facts, Budget budget) {
    this.facts = facts;
    this.budget = budget;
  }

  /** The ways to fill the holes that are left, so that premises with such holes are hypotheses. */
  static List<Substitution> byPremises(Source source, Substitution start, Sequent sequent) {
    if (Patterns.fills(start, source)) {
      return List.of(start);
    }
    List<Substitution> found = List.of(start);
    for (Equation premise : source.statement().premises()) {
      List<Substitution> next = new ArrayList<>();
      for (Substitution values : found) {
        if (Terms.sides(premise).stream().noneMatch(side -> hasEmptyHole(side, values))) {
          next.add(values);
          continue;
        }
        for (Equation fact : sequent.facts()) {
          Substitution half = Patterns.match(source, premise.left(), fact.left(), values);
          Substitution whole =
              half == null ? null : Patterns.match(source, premise.right(), fact.right(), half);
          if (whole != null) {
            next.add(whole);
          }
        }
      }
      found = next;
    }
    return found.stream().filter(values -> Patterns.fills(values, source)).toList();
  }

  private static boolean hasEmptyHole(Term term, Substitution values) {
    return term.variables().stream()
        .anyMatch(each -> Patterns.isHole(each) && values.get(each) == null);
  }

  /** Adds instances that are not among those {@code posed}, and adds them to those. */
  Trail add(Trail start, Set<Instance> posed, int most) {
    Sequent sequent = start.sequent();
    List<Term> own = new ArrayList<>(Terms.sides(sequent.goal()));
    sequent.hypotheses().stream()
        .filter(each -> !each.inductive() && each.isGround())
        .forEach(each -> own.addAll(each.statement().terms()));
    Trail trail = start;
    for (Hypothesis each : sequent.hypotheses()) {
      if (!each.isGround()) {
        trail =
            pose(
                trail,
                each.source(),
                ofHypothesis(each, Terms.subterms(own), sequent),
                posed,
                most);
      }
    }
    Set<Term> present = Terms.subterms(trail.sequent().sides());
    Set<Term> compared = compared(trail.sequent(), present);
    for (Source source : facts.triggered()) {
      boolean bound =
          Terms.isComparison(source.statement().conclusion().left())
              && source.statement().conclusion().left().children().stream()
                  .anyMatch(Int.class::isInstance);
      trail = pose(trail, source, ofFact(source, bound ? compared : present, sequent), posed, most);
    }
    return trail;
  }

  /** The terms whose sign could matter. To an equation between sums it does not. */
  private static Set<Term> compared(Sequent sequent, Set<Term> present) {
    if (!sequent.goal().left().type().equals(Type.INT) || sequent.goal().right() instanceof Int) {
      return present;
    }
    List<Term> tests = new ArrayList<>();
    for (Term term : present) {
      if (Terms.isComparison(term)
          || (Terms.isOperation(term)
              && Stream.of(Symbol.ADD, Symbol.SUBTRACT, Symbol.MULTIPLY).noneMatch(term::is))) {
        tests.add(term);
      }
    }
    sequent.hypotheses().stream()
        .filter(each -> each.isPlain() && !each.inductive())
        .forEach(each -> tests.addAll(Terms.sides(each.conclusion())));
    return Terms.subterms(tests);
  }

  private Trail pose(
      Trail start, Source source, List<Substitution> all, Set<Instance> posed, int most) {
    Trail trail = start;
    for (Substitution values : all) {
      if (posed.size() < most && posed.add(instance(source, values))) {
        String name =
            LocalNames.in(trail.sequent())
                .like(source.kind() == Source.Kind.HYPOTHESIS ? source.name() + "'" : "F");
        trail =
            Objects.requireNonNullElse(trail.then(new Instantiate(source, values, name)), trail);
      }
    }
    return trail;
  }

  private static Instance instance(Source source, Substitution values) {
    return new Instance(
        source.name(), source.statement().variables().stream().map(values::apply).toList());
  }

  private List<Substitution> ofFact(Source source, Set<Term> present, Sequent sequent) {
    List<Term> triggers = triggers(Terms.sides(source.statement().conclusion()));
    List<Substitution> found = byResults(source, sequent);
    if (!found.isEmpty()) {
      return found;
    } else if (triggers.isEmpty()) {
      found.addAll(byPremises(source, new Substitution(), sequent));
    } else {
      Term first = triggers.get(0);
      for (Substitution values : matches(source, triggers, present, true)) {
        if (present.contains(values.apply(first))
            || isKnownWithin(source, triggers, values, present)) {
          found.addAll(byPremises(source, values, sequent));
        }
      }
    }
    return best(source, found, triggers, present, MOST_OF_FACT);
  }

  /** Whether the innermost calls of the conclusion all occur, as the call of a contract does. */
  private static boolean isKnownWithin(
      Source source, List<Term> triggers, Substitution values, Set<Term> present) {
    return source.kind() == Source.Kind.GIVEN
        && triggers.stream()
            .anyMatch(
                each ->
                    each.variables().containsAll(source.statement().variables())
                        && !Terms.isLength(each)
                        && present.contains(values.apply(each)));
  }

  private List<Substitution> ofHypothesis(
      Hypothesis hypothesis, Set<Term> present, Sequent sequent) {
    Source source = hypothesis.source();
    List<Term> triggers = triggers(source.statement().terms());
    List<Substitution> found = isByMeasure(source) ? new ArrayList<>() : byResults(source, sequent);
    if (!found.isEmpty()) {
      return found;
    }
    for (Substitution partial : matches(source, triggers, present, false)) {
      Substitution values = partial.copy();
      for (int i = 0; i < hypothesis.usual().size(); i++) {
        Var hole = source.statement().variables().get(i);
        values.put(hole, Objects.requireNonNullElse(values.get(hole), hypothesis.usual().get(i)));
      }
      if (Patterns.fills(values, source) && mayDescend(source, values, sequent)) {
        found.add(values);
      }
    }
    List<Term> anchored =
        triggers.stream()
            .filter(
                each ->
                    !each.variables().stream().allMatch(Patterns::isHole) && !Terms.isLength(each))
            .toList();
    List<Term> wanted =
        anchored.isEmpty()
            ? triggers.stream().filter(each -> !Terms.isLength(each) || each.size() > 2).toList()
            : anchored;
    List<Substitution> apt =
        found.stream()
            .filter(values -> wanted.stream().anyMatch(each -> occurs(each, values, present)))
            .toList();
    return best(
        source,
        apt.isEmpty() && !isByMeasure(source) ? found : apt,
        triggers,
        present,
        apt.isEmpty() ? 1 : MOST_OF_HYPOTHESIS);
  }

  /** Whether an instance has the right remainders, and a measure that is or may be smaller. */
  private boolean mayDescend(Source source, Substitution values, Sequent sequent) {
    List<Equation> premises = source.statement().premises();
    if (!isByMeasure(source)) {
      return true;
    }
    Equation smaller = premises.get(1).map(side -> facts.evaluated(values.apply(side)));
    budget.spend(3L * Tidying.size(sequent));
    for (Equation premise : premises.subList(2, premises.size())) {
      boolean remainder =
          Terms.subterms(premise.left()).stream().anyMatch(each -> each.is(Symbol.MODULO));
      if (remainder && !Close.BY_ARITHMETIC.proves(sequent.proving(premise.map(values::apply)))) {
        return false;
      }
    }
    return Terms.subterms(smaller.left().children().get(0)).stream().anyMatch(Terms::isProperCall)
        ? !Close.BY_ARITHMETIC.proves(
            sequent.proving(
                Equation.holds(new Call(Symbol.IS_AT_LEAST, smaller.left().children(), Type.PROP))))
        : Close.BY_ARITHMETIC.proves(sequent.proving(smaller));
  }

  /** The instances in which a premise that takes a result apart, such as a pair, holds. */
  private List<Substitution> byResults(Source source, Sequent sequent) {
    List<Substitution> found = new ArrayList<>();
    for (Equation premise : source.statement().premises()) {
      if (Terms.isConstructed(premise.right())
          && hasEmptyHole(premise.right(), new Substitution())) {
        List<Equation> known = new ArrayList<>(sequent.facts());
        Term value = facts.evaluated(premise.left());
        if (!hasEmptyHole(value, new Substitution())) {
          known.add(new Equation(premise.left(), value));
        }
        for (Equation fact : known) {
          Substitution half = Patterns.match(source, premise.left(), fact.left(), null);
          Substitution whole =
              half == null ? null : Patterns.match(source, premise.right(), fact.right(), half);
          if (whole != null && Patterns.fills(whole, source)) {
            found.add(whole);
          }
        }
      }
    }
    return found;
  }

  private static boolean isByMeasure(Source source) {
    List<Equation> premises = source.statement().premises();
    return premises.size() >= 2 && premises.get(1).left().is(Symbol.IS_LESS);
  }

  /** The calls with holes, largest first. */
  private List<Term> triggers(List<Term> sides) {
    return Terms.subterms(sides.stream().map(facts::evaluated).toList()).stream()
        .filter(
            each ->
                Terms.isProperCall(each)
                    && !isLogical(each)
                    && each.variables().stream().anyMatch(Patterns::isHole))
        .sorted(Comparator.comparingInt(Term::size).reversed())
        .toList();
  }

  private static boolean isLogical(Term term) {
    return Stream.of(Symbol.AND, Symbol.OR, Symbol.NOT, Symbol.EQUAL, Symbol.UNEQUAL)
        .anyMatch(term::is);
  }

  /** Fills holes so that some of the triggers occur. */
  private List<Substitution> matches(
      Source source, List<Term> triggers, Set<Term> present, boolean needed) {
    List<Substitution> found = new ArrayList<>(List.of(new Substitution()));
    for (Term trigger : triggers) {
      for (Substitution values : List.copyOf(found)) {
        if (hasEmptyHole(trigger, values)) {
          budget.spend(present.size() / 2);
          for (Term term : present) {
            Substitution more =
                found.size() > MOST_MATCHES ? null : match(source, trigger, term, values);
            if (more != null) {
              found.add(more);
            }
          }
        }
      }
    }
    return needed ? found.subList(1, found.size()) : found;
  }

  /** Matches a trigger, in which an argument such as {@code n - 1} may stand for any int. */
  private static @Nullable Substitution match(
      Source source, Term trigger, Term term, Substitution known) {
    Substitution exact = Patterns.match(source, trigger, term, known);
    for (Term operand :
        exact == null && isByMeasure(source) ? Terms.operands(trigger) : List.<Term>of()) {
      if ((operand.is(Symbol.ADD) || operand.is(Symbol.SUBTRACT))
          && operand.children().get(0) instanceof Var hole
          && operand.children().get(1) instanceof Int offset
          && hasEmptyHole(hole, known)) {
        Substitution values =
            Patterns.match(source, Terms.replace(trigger, operand, hole), term, known);
        if (values != null) {
          Symbol inverse = operand.is(Symbol.ADD) ? Symbol.SUBTRACT : Symbol.ADD;
          values.put(
              hole, Aligning.allFolded(Term.call(inverse, Type.INT, values.apply(hole), offset)));
          return values;
        }
      }
    }
    return exact;
  }

  private boolean occurs(Term trigger, Substitution values, Set<Term> present) {
    Term instance = facts.evaluated(values.apply(trigger));
    return present.contains(instance) || present.contains(Aligning.allFolded(instance));
  }

  /** The instances that have most in common with the goal. */
  private List<Substitution> best(
      Source source, List<Substitution> all, List<Term> triggers, Set<Term> present, int most) {
    Map<Instance, Substitution> distinct = new LinkedHashMap<>();
    all.forEach(values -> distinct.putIfAbsent(instance(source, values), values));
    Map<Substitution, Integer> scores = new HashMap<>();
    for (Substitution values : distinct.values()) {
      budget.spend(source.statement().size());
      scores.put(
          values,
          triggers.stream()
                  .mapToInt(each -> occurs(each, values, present) ? -8 * each.size() : 0)
                  .sum()
              + instance(source, values).values().stream().mapToInt(Term::size).sum());
    }
    return distinct.values().stream()
        .sorted(Comparator.comparingInt(each -> scores.getOrDefault(each, 0)))
        .limit(most)
        .toList();
  }
}
