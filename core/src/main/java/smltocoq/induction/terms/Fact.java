package smltocoq.induction.terms;

/** What Coq has, or will have, under a name: a lemma, a proved law or a functor's hypothesis. */
public record Fact(String name, Proposition statement) {}
