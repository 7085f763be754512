package smltocoq.translate.inductives;

import java.util.List;
import java.util.function.UnaryOperator;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Term;

/** What is known of a value of some type, and the proof of it, each as a function of the value. */
record Hypothesis(UnaryOperator<Term> claim, UnaryOperator<Term> proof) {
  /** The hypothesis {@code predicate x}, proved by {@code prover x}. */
  static Hypothesis of(Term predicate, Term prover) {
    return new Hypothesis(x -> Term.app(predicate, x), x -> Term.app(prover, x));
  }

  /** This hypothesis of a part, as one of the whole. */
  Hypothesis after(UnaryOperator<Term> part) {
    return new Hypothesis(x -> claim.apply(part.apply(x)), x -> proof.apply(part.apply(x)));
  }

  /** All the hypotheses together; {@code True} if there are none. */
  static Hypothesis all(GroupTerms words, List<Hypothesis> hypotheses) {
    if (hypotheses.isEmpty()) {
      return new Hypothesis(x -> words.library("True"), x -> words.library("I"));
    }
    Hypothesis first = hypotheses.get(0);
    if (hypotheses.size() == 1) {
      return first;
    }
    Hypothesis rest = all(words, hypotheses.subList(1, hypotheses.size()));
    return new Hypothesis(
        x -> Term.infix(first.claim.apply(x), Operator.AND, rest.claim.apply(x)),
        x -> words.library("conj", first.proof.apply(x), rest.proof.apply(x)));
  }
}
