package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Type;

/** Replaces the outcome of a test, at a place, by what it means. */
public record Reflect(String place) implements Step {
  /** An equivalence between the test's outcome and all of {@code parts}. */
  private record Meaning(String lemma, List<Equation> parts) {}

  private @Nullable Meaning meaning(Sequent sequent) {
    List<Term> sides = sequent.at(place);
    if (sides.size() != 2 || !Terms.isTruth(sides.get(1))) {
      return null;
    }
    Term test = sides.get(0);
    Term outcome = sides.get(1);
    boolean holds = outcome.is(Symbol.TRUE);
    List<Term> parts = test.children();
    if (test instanceof Match match
        && match.subject().type().equals(Type.BOOL)
        && parts.get(holds ? 2 : 1).equals(Terms.truth(!holds))) {
      return both(List.of(parts.get(0), parts.get(holds ? 1 : 2)), outcome);
    } else if (test.is(Symbol.NOT)) {
      return new Meaning(
          "negb_" + holds + "_iff", List.of(new Equation(parts.get(0), Terms.truth(!holds))));
    } else if (test.is(holds ? Symbol.AND : Symbol.OR)) {
      return both(parts, outcome);
    } else if (test.is(holds ? Symbol.EQUAL : Symbol.UNEQUAL)) {
      return new Meaning(
          holds ? "eqb_eq" : "neqb_eq", List.of(new Equation(parts.get(0), parts.get(1))));
    } else if (test.is(Symbol.UNEQUAL)) {
      return new Meaning(
          "negb_true_iff",
          List.of(new Equation(new Call(Symbol.EQUAL, parts, Type.BOOL), Term.FALSE)));
    }
    return null;
  }

  /** An {@code andalso} that holds, or an {@code orelse} that does not. */
  private static Meaning both(List<Term> tests, Term outcome) {
    return new Meaning(
        outcome.is(Symbol.TRUE) ? "andb_true_iff" : "orb_false_iff",
        tests.stream().map(each -> new Equation(each, outcome)).toList());
  }

  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    Meaning meaning = meaning(sequent);
    Hypothesis hypothesis = sequent.hypothesis(place);
    if (meaning == null) {
      return null;
    } else if (hypothesis == null) {
      return meaning.parts.stream().map(sequent::proving).toList();
    }
    List<Hypothesis> parts = new ArrayList<>();
    for (Equation part : meaning.parts) {
      parts.add(hypothesis.saying(parts.isEmpty() ? place : secondName(sequent), part));
    }
    return List.of(sequent.replacing(place, parts));
  }

  private String secondName(Sequent sequent) {
    return LocalNames.in(sequent).after(place);
  }

  @Override
  public Step renamed(UnaryOperator<String> names) {
    return new Reflect(names.apply(place));
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    Meaning meaning = Objects.requireNonNull(meaning(sequent));
    boolean two = meaning.parts.size() == 2;
    if (place.equals(Sequent.GOAL)) {
      return "apply " + meaning.lemma + (two ? "; split" : "");
    } else if (two) {
      String lemma = meaning.parts.get(0).right().is(Symbol.TRUE) ? "andb_prop" : "orb_false_elim";
      return "apply " + lemma + " in " + place + " as [" + place + " " + secondName(sequent) + "]";
    }
    return (meaning.lemma.endsWith("_iff") ? "apply -> " : "rewrite ")
        + meaning.lemma
        + " in "
        + place;
  }
}
