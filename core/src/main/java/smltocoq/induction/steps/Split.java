package smltocoq.induction.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;

/**
 * Considers each constructor that a term could have.
 *
 * @param cases a term of new variables for each constructor
 * @param name for the hypothesis that says which it has; a variable is replaced and needs none
 */
public record Split(Term subject, List<Term> cases, String name) implements Step {
  public static Split on(Term subject, Sequent sequent) {
    LocalNames names = LocalNames.in(sequent);
    return new Split(subject, names.cases(subject), names.like("E"));
  }

  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    if (cases.isEmpty()
        || !sequent.knows(subject)
        || !cases.stream().allMatch(each -> isNew(each, subject, sequent))) {
      return null;
    } else if (subject instanceof Var) {
      return cases.stream().map(each -> sequent.substituting(subject, each)).toList();
    }
    return sequent.hypothesis(name) != null
        ? null
        : cases.stream()
            .map(
                each ->
                    sequent
                        .substituting(subject, each)
                        .plus(Hypothesis.of(name, new Equation(subject, each))))
            .toList();
  }

  static boolean isNew(Term pattern, Term subject, Sequent sequent) {
    return pattern.variables().stream()
        .allMatch(
            each ->
                each.equals(subject)
                    || sequent.variables().stream()
                        .noneMatch(old -> old.name().equals(each.name())));
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    return "destruct "
        + wording.text().alone(subject)
        + naming(cases.stream().map(Split::fields).toList())
        + (subject instanceof Var ? "" : " eqn:" + name);
  }

  /** The {@code as} clause, given the names in each case. */
  static String naming(List<String> cases) {
    return cases.stream().allMatch(String::isEmpty)
        ? ""
        : " as [" + String.join(" | ", cases).strip().replace("  ", " ") + "]";
  }

  /** The patterns for the fields of a constructor. */
  static String fields(Term constructed) {
    return String.join(
        " ",
        constructed.children().stream()
            .map(each -> each instanceof Var variable ? variable.name() : "[" + fields(each) + "]")
            .toList());
  }
}
