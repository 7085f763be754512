package smltocoq.induction.conjectures;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import smltocoq.induction.conjectures.Cuts.Cut;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;
import smltocoq.induction.testing.Samples.Column;
import smltocoq.induction.testing.Tester;

/** Finds what a pattern is equal to where some of a goal's hypotheses hold. */
final class Implications {
  private static final int MAX_VARIABLES = 5;
  private static final int MAX_PREMISES = 6;
  private static final int MAX_CONFIRMATIONS = 8;

  private final Banks banks;
  private final Tester tester;
  private final Map<Proposition, List<Proposition>> known = new HashMap<>();

  Implications(Banks banks, Tester tester) {
    this.banks = banks;
    this.tester = tester;
  }

  /** Laws with one premise, or two where the pattern is a test that they decide. */
  List<Proposition> about(Cut cut, List<Equation> hypotheses) {
    List<Proposition> laws = new ArrayList<>();
    List<Equation> related = new ArrayList<>();
    for (Equation hypothesis : hypotheses) {
      laws.addAll(monotone(cut, hypothesis));
      Map<Var, Term> meanings = new LinkedHashMap<>(cut.meanings());
      Equation premise = generalised(hypothesis, meanings);
      if (related.size() < MAX_PREMISES && bearsOn(premise, cut)) {
        related.add(hypothesis);
        if (meanings.size() == cut.meanings().size() || cut.pattern().type().equals(Type.BOOL)) {
          laws.addAll(under(List.of(premise), cut));
        }
      }
    }
    if (cut.nodes() == 1) {
      for (Var variable : cut.meanings().keySet()) {
        if (laws.isEmpty() && variable.type().equals(Type.INT)) {
          Term test = Term.call(Symbol.AT_MOST, Type.BOOL, new Term.Int(BigInteger.ZERO), variable);
          laws.addAll(under(List.of(Equation.holds(test)), cut));
        }
      }
    }
    if (laws.isEmpty() && cut.nodes() <= 2 && cut.pattern().type().equals(Type.BOOL)) {
      for (int i = 0; i < related.size(); i++) {
        for (int j = 0; j < i; j++) {
          Map<Var, Term> meanings = new LinkedHashMap<>(cut.meanings());
          Equation first = generalised(related.get(j), meanings);
          laws.addAll(under(List.of(first, generalised(related.get(i), meanings)), cut));
        }
      }
    }
    return laws;
  }

  /** That a test which a hypothesis makes with one bound has the same outcome with a looser one. */
  private List<Proposition> monotone(Cut cut, Equation hypothesis) {
    Substitution known = Substitution.matching(cut.pattern(), hypothesis.left());
    Term outcome = hypothesis.right();
    if (known == null || !(outcome.is(Symbol.TRUE) || outcome.is(Symbol.FALSE))) {
      return List.of();
    }
    List<Var> changed =
        cut.meanings().keySet().stream()
            .filter(each -> !known.apply(each).equals(cut.meanings().get(each)))
            .toList();
    if (changed.size() != 1 || !changed.get(0).type().equals(Type.INT)) {
      return List.of();
    }
    Var bound = changed.get(0);
    Var other = Cuts.next(Type.INT, cut.meanings());
    Equation given = new Equation(Substitution.of(bound, other).apply(cut.pattern()), outcome);
    return Stream.of(
            Term.call(Symbol.AT_MOST, Type.BOOL, other, bound),
            Term.call(Symbol.AT_MOST, Type.BOOL, bound, other))
        .map(
            order ->
                Proposition.of(
                    List.of(given, Equation.holds(order)), new Equation(cut.pattern(), outcome)))
        .filter(tester::confirms)
        .toList();
  }

  /** That a test with some outcome makes two of its arguments equal. */
  List<Proposition> equalArguments(Cut cut, Term outcome) {
    List<Var> variables = List.copyOf(cut.meanings().keySet());
    List<Proposition> laws = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      for (int j = 0; j < i; j++) {
        Proposition law =
            Proposition.of(
                List.of(new Equation(cut.pattern(), outcome)),
                new Equation(variables.get(j), variables.get(i)));
        if (variables.get(i).type().equals(variables.get(j).type()) && tester.confirms(law)) {
          laws.add(law);
        }
      }
    }
    return laws;
  }

  private static boolean bearsOn(Equation premise, Cut cut) {
    return !premise.left().equals(cut.pattern())
        && !premise.right().equals(cut.pattern())
        && Proposition.of(List.of(), premise).variables().stream()
            .anyMatch(cut.meanings()::containsKey);
  }

  private List<Proposition> under(List<Equation> premises, Cut cut) {
    return known.computeIfAbsent(
        Proposition.of(premises, new Equation(cut.pattern(), cut.pattern())),
        key -> search(key, cut));
  }

  private List<Proposition> search(Proposition question, Cut cut) {
    Term pattern = cut.pattern();
    List<Term> candidates = new ArrayList<>();
    if (question.variables().size() > MAX_VARIABLES) {
      return List.of();
    } else if (pattern.type().equals(Type.BOOL)) {
      candidates.addAll(List.of(Term.TRUE, Term.FALSE));
    }
    if (question.premises().size() == 1 && question.variables().size() == cut.meanings().size()) {
      banks
          .over(question.variables(), List.of())
          .ifPresent(bank -> addAgreeing(bank, question.premises().get(0), cut, candidates));
    }
    for (Term candidate : candidates) {
      Proposition law = Proposition.of(question.premises(), new Equation(pattern, candidate));
      if (tester.confirms(law)) {
        return tester.refutes(Proposition.of(pattern, candidate)) ? List.of(law) : List.of();
      }
    }
    return List.of();
  }

  /** Smaller terms; or, for a call alone, terms that do without its function. */
  private static void addAgreeing(Bank bank, Equation premise, Cut cut, List<Term> candidates) {
    Term pattern = cut.pattern();
    long met = bank.column(premise.left()).agreements(bank.column(premise.right()));
    Column column = bank.column(pattern);
    long tests = met & column.agreements(column);
    boolean alone = cut.nodes() == 1 && !pattern.type().equals(Type.BOOL);
    for (Bank.Entry entry : bank.firsts(pattern.type(), alone ? Bank.SMALL : pattern.size() - 1)) {
      long compared = tests & entry.column().agreements(entry.column());
      if (candidates.size() < MAX_CONFIRMATIONS
          && compared != 0
          && (entry.column().agreements(column) & compared) == compared
          && !(alone && mentions(entry.term(), ((Call) pattern).symbol()))) {
        candidates.add(entry.term());
      }
    }
  }

  private static boolean mentions(Term term, Symbol symbol) {
    return term.is(symbol) || term.children().stream().anyMatch(child -> mentions(child, symbol));
  }

  /**
   * A hypothesis in the pattern's variables, with new ones for the parts that hold none of them.
   */
  private static Equation generalised(Equation hypothesis, Map<Var, Term> meanings) {
    return hypothesis.map(side -> generalised(side, true, meanings));
  }

  private static Term generalised(Term term, boolean top, Map<Var, Term> meanings) {
    for (Map.Entry<Var, Term> each : meanings.entrySet()) {
      if (each.getValue().equals(term) && !(top && term.variables().isEmpty())) {
        return each.getKey();
      }
    }
    boolean open = term instanceof Call || term instanceof Term.Apply || term instanceof Term.Int;
    if (open
        && (top
            || term.is(Symbol.PAIR)
            || term.variables().isEmpty()
            || holdsAny(term, meanings))) {
      return term.map(child -> generalised(child, false, meanings));
    }
    Var variable = Cuts.next(term.type(), meanings);
    meanings.put(variable, term);
    return variable;
  }

  private static boolean holdsAny(Term term, Map<Var, Term> meanings) {
    return meanings.containsValue(term)
        || term.children().stream().anyMatch(c -> holdsAny(c, meanings));
  }
}
