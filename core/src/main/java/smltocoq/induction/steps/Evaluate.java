package smltocoq.induction.steps;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Match;

/** Unfolds calls as far as their arguments allow, at every place. */
public record Evaluate() implements Step {
  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    Sequent after = evaluated(sequent, new HashSet<>());
    return after == null || after.equals(sequent) ? null : List.of(after);
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    return tactic(List.of(sequent), wording);
  }

  /** One tactic that evaluates each of these goals. */
  static String tactic(List<Sequent> sequents, Wording wording) {
    Set<Symbol> used = new LinkedHashSet<>();
    sequents.forEach(each -> evaluated(each, used));
    return used.stream()
        .map(symbol -> " " + wording.text().name(symbol).replaceFirst(".*\\.", ""))
        .distinct()
        .collect(Collectors.joining("", "sml_eval", ""));
  }

  private static @Nullable Sequent evaluated(Sequent sequent, Set<Symbol> used) {
    Unfolding unfolding = sequent.unfolding();
    Sequent after = sequent;
    for (String place : sequent.places()) {
      Map<Call, Term> unfolded = new LinkedHashMap<>();
      IdentityHashMap<Term, Term> values = new IdentityHashMap<>();
      boolean changed = false;
      for (Term side : sequent.at(place)) {
        Term value = unfolding.evaluate(side, unfolded);
        if (unfolding.overran()) {
          return null;
        }
        values.put(side, value);
        changed |= !value.equals(side);
      }
      if (changed) {
        after =
            after.mapAt(
                place, side -> withCopies(values.getOrDefault(side, side), unfolded, false));
      }
      unfolded.keySet().forEach(call -> used.add(call.symbol()));
    }
    return after;
  }

  /** Coq replaces a call wherever it stands at a place, even in a branch that it stays out of. */
  private static Term withCopies(Term term, Map<Call, Term> unfolded, boolean hidden) {
    Term result =
        term.map(
            child ->
                withCopies(
                    child, unfolded, hidden || term instanceof Match || term instanceof Lambda));
    return hidden && result instanceof Call call ? unfolded.getOrDefault(call, call) : result;
  }
}
