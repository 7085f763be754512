package smltocoq.gallina;

import java.util.List;

/** The little of Ltac that generated proofs use; anything longer is a tactic of coq-lib. */
public sealed interface Tactic {
  <R> R accept(Visitor<R> visitor);

  /** {@code name arg ... arg}. */
  record Call(String name, List<Term> arguments) implements Tactic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a; b; c}. */
  record Then(List<Tactic> steps) implements Tactic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code first [a | b]} and {@code solve [a | b]}; with no keyword, one tactic a goal. */
  record Choice(String keyword, List<Tactic> options) implements Tactic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code try t}, {@code repeat t}, {@code abstract t}. */
  record Control(String keyword, Tactic body) implements Tactic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation on each kind of tactic. */
  interface Visitor<R> {
    R visit(Call call);

    R visit(Then then);

    R visit(Choice choice);

    R visit(Control control);
  }

  static Tactic call(String name, Term... arguments) {
    return new Call(name, List.of(arguments));
  }

  static Tactic then(Tactic... steps) {
    return new Then(List.of(steps));
  }
}
