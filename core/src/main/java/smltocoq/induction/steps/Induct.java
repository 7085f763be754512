package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.CoqText;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/**
 * An induction. The hypotheses become premises of what is proved.
 *
 * @param subject the variable, or for {@link Kind#MEASURE} the int that goes down
 * @param general the variables that the induction hypothesis holds for all values of
 * @param guide for {@link Kind#DEEP}, the call that says how far to take the variable apart
 */
public record Induct(Kind kind, Term subject, List<Var> general, Term guide) implements Step {
  /** What may be assumed. */
  public enum Kind {
    /** The statement about each recursive part. */
    STRUCTURE,

    /** The statement about each recursive part, and about parts of those. */
    DEEP,

    /** The statement about all that has a smaller measure. */
    MEASURE
  }

  public Induct(Kind kind, Term subject, List<Var> general) {
    this(kind, subject, general, subject);
  }

  /** The same induction, in which one more variable keeps its value. */
  public Induct fixing(Var variable) {
    return new Induct(
        kind, subject, general.stream().filter(each -> !each.equals(variable)).toList(), guide);
  }

  /** The hypotheses that mention a variable which changes. */
  private List<Hypothesis> premises(Sequent sequent) {
    return sequent.hypotheses().stream()
        .filter(
            each ->
                Stream.concat(general.stream(), subject.variables().stream())
                    .anyMatch(variable -> Terms.contains(each.statement(), variable)))
        .toList();
  }

  private Scheme scheme(Sequent sequent, CoqText text) {
    return kind == Kind.DEEP
        ? Scheme.deep(subject, guide, sequent)
        : Scheme.structural(subject, sequent, text);
  }

  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    List<Hypothesis> premises = premises(sequent);
    if (!sequent.knows(subject)
        || !sequent.variables().containsAll(general)
        || !premises.stream().allMatch(Hypothesis::isPlain)) {
      return null;
    }
    List<Equation> conditions =
        new ArrayList<>(premises.stream().map(Hypothesis::conclusion).toList());
    if (kind == Kind.MEASURE) {
      return List.of(
          sequent.plus(
              new Hypothesis(
                  LocalNames.in(sequent).like("IH"),
                  smaller(conditions, sequent.goal()),
                  List.copyOf(general),
                  true)));
    }
    Proposition claim = Patterns.withHoles(new Proposition(general, conditions, sequent.goal()));
    List<Sequent> goals = new ArrayList<>();
    for (Scheme.Case each : scheme(sequent, CoqText.PLAIN).cases()) {
      Sequent goal = sequent.substituting(subject, each.shape());
      for (Map.Entry<String, Term> assumed : each.assumed().entrySet()) {
        Proposition about =
            Terms.change(claim, term -> Terms.replace(term, subject, assumed.getValue()));
        goal = goal.plus(new Hypothesis(assumed.getKey(), about, List.copyOf(general), true));
      }
      goals.add(goal);
    }
    return goals;
  }

  /** The claim about all that has a smaller measure. Only one side of the bound has holes. */
  private Proposition smaller(List<Equation> conditions, Equation goal) {
    Proposition claim = Patterns.withHoles(new Proposition(general, conditions, goal));
    Term measure =
        Patterns.withHoles(new Proposition(general, List.of(), Equation.holds(subject)))
            .conclusion()
            .left();
    List<Equation> premises = new ArrayList<>();
    premises.add(Equation.holds(Term.call(Symbol.IS_AT_MOST, Type.PROP, Terms.number(0), subject)));
    premises.add(Equation.holds(Term.call(Symbol.IS_LESS, Type.PROP, measure, subject)));
    premises.addAll(claim.premises());
    return new Proposition(claim.variables(), premises, claim.conclusion());
  }

  /** The names that are back in the goal while the induction starts, in order. */
  List<String> reverted(Sequent sequent) {
    List<String> names = new ArrayList<>();
    if (kind != Kind.MEASURE) {
      general.forEach(each -> names.add(each.name()));
    }
    premises(sequent).forEach(each -> names.add(each.name()));
    return names;
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    List<String> reverted = reverted(sequent);
    return (reverted.isEmpty() ? "" : "revert " + String.join(" ", reverted) + "; ")
        + afterReverting(sequent, wording);
  }

  String afterReverting(Sequent sequent, Wording wording) {
    String start =
        kind != Kind.MEASURE
            ? scheme(sequent, wording.text()).tactic()
            : "sml_induction "
                + String.join(" ", general.stream().map(Var::name).toList())
                + " by "
                + wording.text().alone(subject)
                + " as "
                + LocalNames.in(sequent).like("IH");
    List<String> reverted = reverted(sequent);
    return start + (reverted.isEmpty() ? "" : "; intros " + String.join(" ", reverted));
  }
}
