package smltocoq.gallina;

import java.util.List;

/** The little of Ltac that generated proofs use; anything longer is a tactic of coq-lib. */
public sealed interface Tactic {
  /** {@code name arg ... arg}. */
  record Call(String name, List<Term> arguments) implements Tactic {}

  /** {@code a; b; c}. */
  record Then(List<Tactic> steps) implements Tactic {}

  /** {@code first [a | b]} and {@code solve [a | b]}; with no keyword, one tactic a goal. */
  record Choice(String keyword, List<Tactic> options) implements Tactic {}

  /** {@code try t}, {@code repeat t}, {@code abstract t}. */
  record Control(String keyword, Tactic body) implements Tactic {}

  static Tactic call(String name, Term... arguments) {
    return new Call(name, List.of(arguments));
  }

  static Tactic then(Tactic... steps) {
    return new Then(List.of(steps));
  }
}
