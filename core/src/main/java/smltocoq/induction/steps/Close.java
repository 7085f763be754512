package smltocoq.induction.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Arithmetic;
import smltocoq.induction.logic.Congruence;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Type;

/** The steps that end a proof, plainest first. */
public enum Close implements Step {
  BY_REFLEXIVITY("reflexivity"),
  BY_ASSUMPTION("assumption"),
  BY_CLASH("discriminate"),
  BY_CONGRUENCE("congruence"),
  BY_ARITHMETIC("lia"),

  /** Congruence, where a failed test for equality says that two terms differ. */
  BY_DIFFERENCE("congruence"),
  BY_PRODUCTS("nia");

  private final String tactic;

  Close(String tactic) {
    this.tactic = tactic;
  }

  public boolean proves(Sequent sequent) {
    Equation goal = sequent.goal();
    return switch (this) {
      case BY_REFLEXIVITY -> goal.left().equals(goal.right());
      case BY_ASSUMPTION -> sequent.facts().contains(goal);
      case BY_CLASH ->
          sequent.facts().stream().anyMatch(each -> Terms.clash(each.left(), each.right()));
      case BY_CONGRUENCE -> byCongruence(sequent, List.of());
      case BY_DIFFERENCE -> difference(sequent) != null;
      case BY_ARITHMETIC, BY_PRODUCTS ->
          Arithmetic.proves(
              sequent.hypotheses().stream()
                  .filter(Hypothesis::isGround)
                  .map(Hypothesis::statement)
                  .toList(),
              goal,
              this == BY_PRODUCTS);
    };
  }

  private static boolean byCongruence(Sequent sequent, List<Equation> denied) {
    List<Equation> facts = sequent.facts();
    if (facts.isEmpty()) {
      return false;
    }
    Congruence congruence = new Congruence();
    for (Equation fact : facts) {
      if (fact.left().is(Symbol.DIFFERS)) {
        congruence.deny(operands(fact));
      } else if (!fact.left().type().equals(Type.PROP)) {
        congruence.assume(fact);
      }
    }
    denied.forEach(congruence::deny);
    if (!sequent.goal().left().type().equals(Type.PROP)) {
      congruence.deny(sequent.goal());
    }
    return congruence.isAbsurd();
  }

  private static Equation operands(Equation test) {
    return new Equation(test.left().children().get(0), test.left().children().get(1));
  }

  private static @Nullable Hypothesis difference(Sequent sequent) {
    for (Hypothesis each : sequent.hypotheses()) {
      Equation test = each.conclusion();
      if (each.isPlain() && test.left().is(Symbol.EQUAL) && test.right().is(Symbol.FALSE)) {
        Equation same = operands(test);
        if (same.left().equals(same.right())
            || byCongruence(sequent.replacing(each.name(), List.of()), List.of(same))) {
          return each;
        }
      }
    }
    return null;
  }

  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    return proves(sequent) ? List.of() : null;
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    Hypothesis test = this == BY_DIFFERENCE ? difference(sequent) : null;
    return test == null ? tactic : "rewrite eqb_neq in " + test.name() + "; " + tactic;
  }
}
