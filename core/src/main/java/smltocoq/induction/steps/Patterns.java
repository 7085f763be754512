package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Var;

/** Terms with holes, which are the quantified variables of a fact. */
public final class Patterns {
  private static final String MARK = "?";

  private Patterns() {}

  public static boolean isHole(Term term) {
    return term instanceof Var variable && variable.name().startsWith(MARK);
  }

  static String plainName(Var hole) {
    return hole.name().substring(MARK.length());
  }

  /** Makes holes of the variables that a proposition quantifies. */
  public static Proposition withHoles(Proposition proposition) {
    Substitution renaming = new Substitution();
    List<Var> holes = new ArrayList<>();
    for (Var variable : proposition.variables()) {
      Var hole = new Var(MARK + variable.name(), variable.type());
      holes.add(hole);
      renaming.put(variable, hole);
    }
    Proposition renamed = Terms.change(proposition, renaming::apply);
    return new Proposition(holes, renamed.premises(), renamed.conclusion());
  }

  /** What extends {@code known} to fill the holes of a part of a fact so that it is the target. */
  public static @Nullable Substitution match(
      Source source, Term pattern, Term target, @Nullable Substitution known) {
    if (!resembles(pattern, target)) {
      return null;
    }
    Substitution found = known == null ? new Substitution() : known.copy();
    if (!found.match(pattern, target)) {
      return null;
    }
    if (source.kind() == Source.Kind.HYPOTHESIS) {
      for (Var variable : pattern.variables()) {
        if (!found.apply(variable.type()).equals(variable.type())
            || !(isHole(variable) || variable.equals(found.get(variable)))) {
          return null;
        }
      }
    }
    return found;
  }

  /** A quick test that most pairs fail. */
  private static boolean resembles(Term pattern, Term target) {
    if (pattern instanceof Call call) {
      if (!(target instanceof Call other)
          || !call.symbol().equals(other.symbol())
          || call.arguments().size() != other.arguments().size()) {
        return false;
      }
      for (int i = 0; i < call.arguments().size(); i++) {
        if (!resembles(call.arguments().get(i), other.arguments().get(i))) {
          return false;
        }
      }
      return true;
    }
    return (pattern instanceof Var || pattern instanceof Int)
        ? isHole(pattern) || pattern.equals(target)
        : !(target instanceof Var);
  }

  public static boolean fills(Substitution values, Source source) {
    for (Var hole : source.statement().variables()) {
      if (values.get(hole) == null) {
        return false;
      }
    }
    return true;
  }
}
