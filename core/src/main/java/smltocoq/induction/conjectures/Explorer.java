package smltocoq.induction.conjectures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import smltocoq.induction.conjectures.Cuts.Cut;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Problem;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;
import smltocoq.induction.testing.Tester;

/**
 * Conjectures laws about the functions of a problem. Each has passed the tester, and is meant to be
 * used from left to right. What it costs is counted in {@link Tester#steps}.
 */
public final class Explorer {
  private static final int MAX_NODES = 4;
  private static final int MAX_SUBTERMS = 30;

  private static final Set<Symbol> COMPARISONS =
      Set.of(Symbol.LESS, Symbol.AT_MOST, Symbol.GREATER, Symbol.AT_LEAST);

  private final Set<String> reserved;
  private final Vocabulary vocabulary;
  private final Equations equations;
  private final Implications implications;
  private final Partitions partitions;

  public Explorer(Problem problem, Tester tester) {
    reserved = new HashSet<>(problem.text().spellings().values());
    reserved.addAll(problem.goal().typeVariables());
    vocabulary = new Vocabulary(problem.definitions(), problem.goal().terms());
    Banks banks = new Banks(vocabulary, tester);
    equations = new Equations(vocabulary, banks, tester);
    implications = new Implications(banks, tester);
    partitions = new Partitions(vocabulary, tester);
  }

  /** The laws whose left side matches a part of a goal or of a hypothesis; the likeliest first. */
  public List<Proposition> bearingOn(List<Equation> hypotheses, Equation stuck) {
    Set<Term> subjects = new LinkedHashSet<>();
    List<Equation> all = new ArrayList<>(List.of(stuck));
    all.addAll(hypotheses);
    for (Equation equation : all) {
      addSubjects(equation.left(), subjects);
      addSubjects(equation.right(), subjects);
    }
    return laws(subjects.stream().limit(MAX_SUBTERMS).toList(), hypotheses);
  }

  private void addSubjects(Term term, Set<Term> subjects) {
    term.children().forEach(child -> addSubjects(child, subjects));
    if (vocabulary.isSubject(term)
        || vocabulary.isSelector(term)
        || COMPARISONS.stream().anyMatch(term::is)) {
      subjects.add(term);
    }
  }

  private List<Proposition> laws(List<Term> subjects, List<Equation> hypotheses) {
    List<Cut> cuts = new ArrayList<>();
    for (Term subject : subjects) {
      Cuts.of(subject, MAX_NODES).stream()
          .filter(cut -> holdsSubject(cut.pattern()) && !nestsArithmetic(cut.pattern()))
          .forEach(cuts::add);
    }
    cuts.sort(Comparator.comparingInt(Cut::nodes).thenComparingInt(cut -> -cut.meanings().size()));
    Set<Proposition> laws = new LinkedHashSet<>(partitions.among(subjects, hypotheses));
    for (Cut cut : cuts) {
      laws.addAll(equations.about(cut));
      laws.addAll(equations.bounds(cut));
      if (cut.nodes() < MAX_NODES && !equations.isReducible(cut.pattern())) {
        laws.addAll(implications.about(cut, hypotheses));
      }
    }
    for (Equation hypothesis : hypotheses) {
      if (vocabulary.isSubject(hypothesis.left())
          && hypothesis.right().children().isEmpty()
          && hypothesis.right() instanceof Term.Call outcome) {
        laws.addAll(implications.equalArguments(Cuts.of(hypothesis.left(), 1).get(0), outcome));
      }
    }
    return laws.stream()
        .sorted(Comparator.comparingInt(Explorer::cost))
        .map(this::renamed)
        .toList();
  }

  /** Such laws are many, and the prover has arithmetic of its own. */
  private static boolean nestsArithmetic(Term pattern) {
    return !(pattern instanceof Term.Lambda)
        && pattern.children().stream()
            .anyMatch(
                part ->
                    (Terms.isOperation(pattern) && Terms.isOperation(part))
                        || nestsArithmetic(part));
  }

  private boolean holdsSubject(Term pattern) {
    return vocabulary.isSubject(pattern)
        || pattern.children().stream().anyMatch(this::holdsSubject);
  }

  /** Small laws are easier to prove, and those that make a goal smaller are likelier to help. */
  private static int cost(Proposition law) {
    return law.conclusion().size() + 2 * law.premises().size() + (Equations.shrinks(law) ? 0 : 2);
  }

  /**
   * Whether a law takes a call of a compound term apart, or joins the parts of a whole. It is long,
   * but is seldom hard and often the very thing that is missing.
   */
  public static boolean isDistributive(Proposition law) {
    Term left = law.conclusion().left();
    List<Term> operands = Terms.operands(left);
    List<Term> results = Terms.operands(law.conclusion().right());
    return (operands.size() == 2 && isEachACallOf(operands, law.conclusion().right()))
        || (results.size() == 2 && isEachACallOf(results, left));
  }

  private static boolean isEachACallOf(List<Term> parts, Term whole) {
    return whole instanceof Term.Call call
        && parts.stream().allMatch(part -> part.is(call.symbol()));
  }

  private Proposition renamed(Proposition law) {
    Set<String> taken = new HashSet<>(reserved);
    Substitution names = new Substitution();
    for (Var variable : law.variables()) {
      List<String> usual = usualNames(variable.type());
      String name = usual.get(0);
      for (int i = 1; !taken.add(name); i++) {
        name = i < usual.size() ? usual.get(i) : usual.get(0) + i;
      }
      names.put(variable, new Var(name, variable.type()));
    }
    return law.map(names::apply);
  }

  private static List<String> usualNames(Type type) {
    if (type.is(Type.LIST)) {
      return List.of("xs", "ys", "zs", "ws");
    }
    return type.is(Type.ARROW) ? List.of("f", "g", "h") : List.of("x", "y", "z", "w");
  }
}
