package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Arithmetic;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Hypothesis;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** Makes conjectures from a stuck goal: what it says with less in it, as long as tests agree. */
final class Generalising {
  private static final int MOST_OCCURRENCES = 6;
  private static final int LARGEST = 70;

  private final Predicate<Proposition> plausible;
  private final Set<Proposition> found = new LinkedHashSet<>();
  private final Predicate<Symbol> recursive;
  private int fresh;

  Generalising(Predicate<Proposition> plausible, Predicate<Symbol> recursive) {
    this.recursive = recursive;
    this.plausible = plausible;
  }

  Set<Proposition> found() {
    return found;
  }

  private static List<Equation> premises(Sequent sequent) {
    return sequent.hypotheses().stream()
        .filter(
            each ->
                each.isPlain()
                    && !(each.inductive()
                        && Terms.sides(each.conclusion()).stream().noneMatch(Terms::isTruth)))
        .map(Hypothesis::conclusion)
        .filter(each -> !each.left().equals(each.right()))
        .map(each -> Terms.isConstructed(each.left()) ? each.reversed() : each)
        .distinct()
        .toList();
  }

  void addFromGoal(Sequent sequent) {
    if (!Terms.clash(sequent.goal().left(), sequent.goal().right())) {
      widen(premises(sequent), sequent.goal());
    }
  }

  /** Adds what would refute a hypothesis, meet a premise of one, or bound an int. */
  void addFromHypotheses(Sequent sequent) {
    List<Equation> premises = premises(sequent);
    for (Equation premise : premises) {
      if (Terms.isTruth(premise.right())
          && premise.left() instanceof Call test
          && recursive.test(test.symbol())) {
        fromTest(premise, premises);
      }
    }
    for (Hypothesis each : sequent.hypotheses()) {
      if (each.isGround()
          && !each.isPlain()
          && !Terms.isTruth(each.statement().premises().get(0).left())) {
        widen(premises, each.statement().premises().get(0));
      }
    }
    if (Arithmetic.concerns(sequent.goal()) || premises.stream().anyMatch(Arithmetic::concerns)) {
      Terms.subterms(sequent.sides()).forEach(this::addBounds);
    }
  }

  /** The hypotheses may contradict a test, and a test may say that two terms are equal. */
  private void fromTest(Equation test, List<Equation> premises) {
    List<Equation> others = new ArrayList<>(premises);
    others.remove(test);
    widen(others, new Equation(test.left(), Terms.truth(test.right().is(Symbol.FALSE))));
    Term general = withVariables(test.left());
    List<Term> operands = Terms.operands(general);
    if (operands.size() == 2
        && operands.get(0).type().equals(operands.get(1).type())
        && !general.is(Symbol.EQUAL)) {
      offer(
          Proposition.of(
              List.of(new Equation(general, test.right())),
              new Equation(operands.get(0), operands.get(1))));
    }
  }

  private void addBounds(Term term) {
    if (term instanceof Call
        && Terms.isProperCall(term)
        && term.type().equals(Type.INT)
        && !Terms.isLength(term)) {
      for (int least : List.of(1, 0)) {
        if (offer(
            Proposition.of(
                Term.call(Symbol.IS_AT_MOST, Type.PROP, Terms.number(least), withVariables(term)),
                Term.TRUE))) {
          return;
        }
      }
    }
  }

  private Term withVariables(Term call) {
    return call.map(part -> part.is(Symbol.PAIR) ? withVariables(part) : variable(part.type()));
  }

  private boolean offer(Proposition conjecture) {
    boolean holds = plausible.test(conjecture);
    if (holds) {
      found.add(conjecture);
    }
    return holds;
  }

  private void widen(List<Equation> premises, Equation goal) {
    Proposition whole = Proposition.of(premises, goal);
    if (whole.size() > LARGEST) {
      whole = Proposition.of(List.of(), goal);
    }
    if (goal.size() > LARGEST
        || !(plausible.test(Proposition.of(List.of(), goal)) || plausible.test(whole))) {
      return;
    }
    for (Equation core : cores(goal, whole.premises())) {
      Proposition start = Proposition.of(whole.premises(), core);
      Proposition bare = withFewerPremises(start);
      finish(bare);
      if (!start.premises().isEmpty() && bare.premises().isEmpty()) {
        Proposition abstracted = abstracted(start, true);
        if (!abstracted.equals(start)) {
          finish(withFewerPremises(abstracted));
        }
      }
    }
  }

  private void finish(Proposition start) {
    Proposition general = withFewerPremises(abstracted(start, true));
    Proposition widest = withFewerPremises(abstracted(apart(abstracted(general, false)), false));
    found.add(solved(widest));
    Proposition measured = byInvariants(solved(general));
    if (measured != null) {
      found.add(measured);
    }
  }

  /** Puts its value for each variable that a premise defines. */
  private static Proposition solved(Proposition start) {
    for (Equation premise : start.premises()) {
      for (Equation each : List.of(premise, premise.reversed())) {
        if (each.left() instanceof Var variable && !Terms.contains(each.right(), variable)) {
          List<Equation> others = new ArrayList<>(start.premises());
          others.remove(premise);
          return solved(
              Proposition.of(others, start.conclusion())
                  .map(Substitution.of(variable, each.right())::apply));
        }
      }
    }
    return start;
  }

  /**
   * Puts a variable for {@code f x} where all else that is said of {@code x} is said through some
   * {@code g x}, and {@code g (f x)} seems to be {@code g x}.
   */
  private @Nullable Proposition byInvariants(Proposition start) {
    Proposition kept = start;
    for (Term call : parts(start)) {
      if (!(Terms.isProperCall(call)
          && call.children().size() == 1
          && call.children().get(0) instanceof Var argument
          && argument.type().equals(call.type()))) {
        continue;
      }
      for (Term measure : parts(kept)) {
        if (!measure.equals(call)
            && Terms.isProperCall(measure)
            && measure.children().equals(List.of(argument))) {
          Var variable = variable(call.type());
          Term remeasured = Terms.replace(measure, argument, variable);
          boolean concluded = Terms.contains(Proposition.of(List.of(), kept.conclusion()), measure);
          Term value = concluded ? variable(measure.type()) : remeasured;
          Proposition tried =
              kept.map(side -> Terms.replace(Terms.replace(side, call, variable), measure, value));
          if (!tried.variables().contains(argument)
              && offer(Proposition.of(Terms.replace(measure, argument, call), measure))) {
            List<Equation> premises = new ArrayList<>(tried.premises());
            if (concluded) {
              premises.add(new Equation(remeasured, value));
            }
            kept = Proposition.of(premises, tried.conclusion());
            break;
          }
        }
      }
    }
    return !kept.equals(start) && plausible.test(kept) ? kept : null;
  }

  /** The goal, and the innermost equations between its sides' parts that seem to hold too. */
  private List<Equation> cores(Equation goal, List<Equation> premises) {
    Term left = goal.left();
    Term right = goal.right();
    List<Equation> cores = new ArrayList<>();
    if (left instanceof Call call
        && right.is(call.symbol())
        && left.children().size() == right.children().size()) {
      List<Term> lefts = Terms.operands(left);
      List<Term> rights = Terms.operands(right);
      for (int i = 0; lefts.size() == rights.size() && i < lefts.size(); i++) {
        Equation part = new Equation(lefts.get(i), rights.get(i));
        if (!part.left().equals(part.right())
            && part.left().type().equals(part.right().type())
            && !part.left().type().is(Type.ARROW)) {
          if (!plausible.test(Proposition.of(List.of(), part))
              && !plausible.test(Proposition.of(premises, part))) {
            return List.of(goal);
          }
          cores.addAll(cores(part, premises));
        }
      }
    }
    return cores.isEmpty() ? List.of(goal) : cores;
  }

  private Proposition withFewerPremises(Proposition start) {
    Proposition none = Proposition.of(List.of(), start.conclusion());
    if (start.premises().isEmpty() || plausible.test(none)) {
      return none;
    }
    Proposition kept = start;
    for (Equation premise :
        start.premises().stream()
            .sorted(Comparator.comparingInt(Equation::size).reversed())
            .toList()) {
      List<Equation> fewer = new ArrayList<>(kept.premises());
      fewer.remove(premise);
      Proposition tried = Proposition.of(fewer, kept.conclusion());
      kept = plausible.test(tried) ? tried : kept;
    }
    return kept;
  }

  /** Puts variables for subterms, largest first: for those that recur, or else for any. */
  private Proposition abstracted(Proposition start, boolean recurring) {
    Proposition kept = start;
    for (Term term : parts(start)) {
      if (!(term instanceof Var) && count(kept, term) >= (recurring ? 2 : 1)) {
        Var variable = variable(term.type());
        Proposition tried =
            kept.map(side -> Terms.isTruth(side) ? side : Terms.replace(side, term, variable));
        kept = plausible.test(tried) ? tried : kept;
      }
    }
    return kept;
  }

  /** Puts a new variable for some occurrences of a subterm, and leaves the others. */
  private Proposition apart(Proposition start) {
    Proposition kept = start;
    for (Term term :
        start.premises().stream().allMatch(each -> Terms.isTruth(each.right()))
            ? parts(start)
            : List.<Term>of()) {
      int count = count(kept, term);
      for (int chosen = 1; count <= MOST_OCCURRENCES && chosen < (1 << count) - 1; chosen++) {
        if (term instanceof Var && chosen >= 1 << (count - 1)) {
          break;
        }
        int[] left = {chosen};
        Var variable = variable(term.type());
        Proposition tried = kept.map(side -> replaceSome(side, term, variable, left));
        if (plausible.test(tried)) {
          kept = tried;
          count = count(kept, term);
          chosen = 0;
        }
      }
    }
    return kept;
  }

  /** Each occurrence takes a bit of {@code choices}, and is replaced if that is set. */
  private static Term replaceSome(Term whole, Term from, Term to, int[] choices) {
    if (whole.equals(from)) {
      boolean chosen = (choices[0] & 1) == 1;
      choices[0] >>= 1;
      return chosen ? to : whole;
    }
    return whole.map(child -> replaceSome(child, from, to, choices));
  }

  /** The subterms that a variable could stand for. */
  private List<Term> parts(Proposition proposition) {
    Set<Term> parts = Terms.subterms(proposition.terms());
    parts.removeIf(each -> Terms.isTruth(each) || each.type().equals(Type.PROP));
    return parts.stream().sorted(Comparator.comparingInt(Term::size).reversed()).toList();
  }

  private static int count(Proposition proposition, Term term) {
    int[] count = {0};
    proposition
        .terms()
        .forEach(side -> side.forEach(each -> count[0] += each.equals(term) ? 1 : 0));
    return count[0];
  }

  private Var variable(Type type) {
    return new Var("#" + fresh++, type);
  }
}
