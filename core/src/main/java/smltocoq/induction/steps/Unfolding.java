package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Apply;
import smltocoq.induction.terms.Term.Arm;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** What coq-lib's {@code sml_eval} does to a term, and what keeps it from doing more. */
public final class Unfolding {
  private static final int MOST_REMEMBERED = 200_000;

  /** Far more than a term of a readable goal needs. */
  private static final int MOST_UNFOLDINGS = 150;

  private final Definitions definitions;
  private final Set<Symbol> manual;
  private final Set<Term> settled = Collections.newSetFromMap(new IdentityHashMap<>());
  private int unfoldings;

  /**
   * @param manual the functions that could be unfolded for ever, so that each call is a step
   */
  public Unfolding(Definitions definitions, Set<Symbol> manual) {
    this.definitions = definitions;
    this.manual = manual;
  }

  public Definitions definitions() {
    return definitions;
  }

  public boolean isManual(Term term) {
    return term instanceof Call call && manual.contains(call.symbol());
  }

  /** Whether the last evaluation was cut short, so that Coq would go further. */
  boolean overran() {
    return unfoldings > MOST_UNFOLDINGS;
  }

  /** Evaluates a term, and adds what became of each call that was unfolded to {@code used}. */
  public Term evaluate(Term term, Map<Call, Term> used) {
    if (settled.size() > MOST_REMEMBERED) {
      settled.clear();
    }
    unfoldings = 0;
    return normal(term, used);
  }

  private Term normal(Term term, Map<Call, Term> used) {
    if (term instanceof Var || term instanceof Int || settled.contains(term) || overran()) {
      return term;
    }
    Term result;
    if (term instanceof Lambda) {
      result = chosen(term);
    } else if (term instanceof Match match) {
      Term subject = normal(match.subject(), used);
      result = chosen(new Match(subject, match.arms()));
      if (Terms.isConstructed(subject)) {
        result = normal(result, used);
      }
    } else {
      result = term.map(child -> normal(child, used));
      if (term instanceof Apply && !(result instanceof Apply)) {
        result = normal(result, used);
      } else if (result instanceof Call call && !call.symbol().constructor() && !isManual(call)) {
        Term body = body(call);
        if (body != null && awaited(call, body) == null) {
          unfoldings++;
          used.put(call, call);
          result = normal(body, used);
          used.put(call, result);
        }
      }
    }
    if (!overran()) {
      settled.add(result);
    }
    return result;
  }

  /** The clause that a call fits. */
  Function.@Nullable Rule rule(Call call) {
    for (Function.Rule rule : definitions.rules(call.symbol())) {
      if (rule.left().arguments().size() <= call.arguments().size() && fits(rule.left(), call)) {
        return rule;
      }
    }
    return null;
  }

  /** What the clause that a call fits makes of it. */
  public @Nullable Term body(Call call) {
    Function.Rule rule = rule(call);
    if (rule == null) {
      return null;
    }
    int count = rule.left().arguments().size();
    List<Term> extra = call.arguments().subList(count, call.arguments().size());
    Type type = Type.arrows(extra.stream().map(Term::type).toList(), call.type());
    Substitution found =
        Substitution.matching(
            rule.left(), new Call(call.symbol(), call.arguments().subList(0, count), type));
    if (found == null) {
      return null;
    }
    Term body = found.apply(rule.right());
    for (Term argument : extra) {
      body = Term.apply(body, argument);
    }
    return chosen(body);
  }

  private static boolean fits(Term pattern, Term term) {
    for (int i = 0; i < pattern.children().size(); i++) {
      Term part = pattern.children().get(i);
      Term given = term.children().get(i);
      if (!(part instanceof Var) && !(Terms.sameConstructor(part, given) && fits(part, given))) {
        return false;
      }
    }
    return true;
  }

  /** Takes the arm of each match on a constructor. */
  private Term chosen(Term term) {
    if (settled.contains(term)) {
      return term;
    } else if (term instanceof Match match) {
      Term subject = chosen(match.subject());
      for (Arm arm : match.arms()) {
        if (subject.is(arm.constructor())) {
          Substitution fields = new Substitution();
          for (int i = 0; i < arm.fields().size(); i++) {
            fields.put(arm.fields().get(i), subject.children().get(i));
          }
          return chosen(arm.fields().isEmpty() ? arm.body() : fields.apply(arm.body()));
        }
      }
    }
    return term.map(this::chosen);
  }

  /** The part of a call's arguments that its body starts by matching on. */
  private static @Nullable Term awaited(Call call, Term body) {
    Term subject = body;
    while (subject instanceof Match match) {
      subject = match.subject();
    }
    return body instanceof Match && Terms.contains(call, subject) ? subject : null;
  }

  /** The term whose constructor must be known before an evaluated term can go on. */
  public @Nullable Term blocker(Term term) {
    if (term instanceof Match match) {
      return match.subject();
    }
    if (!(term instanceof Call call) || call.symbol().constructor()) {
      return null;
    }
    Term body = body(call);
    if (body != null) {
      return awaited(call, body);
    }
    for (Function.Rule rule : definitions.rules(call.symbol())) {
      List<Term> unknown = new ArrayList<>();
      if (rule.left().arguments().size() <= call.arguments().size()
          && mayFit(rule.left(), call, unknown)
          && !unknown.isEmpty()) {
        return unknown.get(0);
      }
    }
    return null;
  }

  private static boolean mayFit(Term pattern, Term term, List<Term> unknown) {
    for (int i = 0; i < pattern.children().size(); i++) {
      Term part = pattern.children().get(i);
      Term given = term.children().get(i);
      if (part instanceof Var) {
        continue;
      }
      if (!Terms.isConstructed(given)) {
        unknown.add(given);
      } else if (!Terms.sameConstructor(part, given) || !mayFit(part, given, unknown)) {
        return false;
      }
    }
    return true;
  }
}
