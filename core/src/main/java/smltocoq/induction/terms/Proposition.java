package smltocoq.induction.terms;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import smltocoq.induction.terms.Term.Var;

/** {@code forall variables, premise -> ... -> conclusion}. */
public record Proposition(List<Var> variables, List<Equation> premises, Equation conclusion) {
  /** Quantifies the free variables, in the order in which they occur. */
  public static Proposition of(List<Equation> premises, Equation conclusion) {
    Set<Var> variables = new LinkedHashSet<>();
    new Proposition(List.of(), premises, conclusion)
        .terms()
        .forEach(t -> t.addVariables(variables));
    return new Proposition(List.copyOf(variables), List.copyOf(premises), conclusion);
  }

  public static Proposition of(Term left, Term right) {
    return of(List.of(), new Equation(left, right));
  }

  /** Both sides of each premise, then of the conclusion. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Equation premise : premises) {
      terms.add(premise.left());
      terms.add(premise.right());
    }
    terms.add(conclusion.left());
    terms.add(conclusion.right());
    return terms;
  }

  /** Changes each side, and quantifies what is then free. */
  public Proposition map(UnaryOperator<Term> change) {
    return of(premises.stream().map(each -> each.map(change)).toList(), conclusion.map(change));
  }

  public int size() {
    return terms().stream().mapToInt(Term::size).sum();
  }

  public Set<String> typeVariables() {
    Set<String> names = new LinkedHashSet<>();
    variables.forEach(variable -> variable.type().addVariables(names));
    terms().forEach(side -> side.forEach(term -> term.type().addVariables(names)));
    return names;
  }

  @Override
  public String toString() {
    return String.join("", premises.stream().map(each -> each + " -> ").toList()) + conclusion;
  }
}
