package smltocoq.induction.reading;

import java.util.List;

/** A term as Coq prints it under {@code Printing All}. Each binder binds one name. */
sealed interface Expr {
  record Name(String name) implements Expr {}

  record App(Expr head, List<Expr> arguments) implements Expr {}

  record Forall(String name, Expr type, Expr body) implements Expr {}

  record Fun(String name, Expr type, Expr body) implements Expr {}

  record Let(String name, Expr value, Expr body) implements Expr {}

  record Match(Expr subject, List<Arm> arms) implements Expr {}

  record Arm(String constructor, List<String> fields, Expr body) {}

  /** The function {@code name} of a group; the others are called {@code siblings}. */
  record Fix(String name, List<String> siblings, Expr body) implements Expr {}

  default Expr head() {
    return this;
  }

  default List<Expr> arguments() {
    return List.of();
  }

  /** What is left of a type without its quantifiers. */
  default Expr result() {
    return this instanceof Forall forall ? forall.body.result() : this;
  }

  default boolean isProp() {
    return this instanceof Name name && name.name.equals("Prop");
  }

  /** Whether it is the sort of types. */
  default boolean isSort() {
    return this instanceof Name name && (name.name.equals("Type") || name.name.equals("Set"));
  }
}
