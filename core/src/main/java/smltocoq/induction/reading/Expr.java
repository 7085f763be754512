package smltocoq.induction.reading;

import java.util.List;
import java.util.function.UnaryOperator;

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

  /** Whether the name occurs in it, be it bound or free. */
  default boolean mentions(String name) {
    return !equals(without(name));
  }

  private Expr without(String name) {
    return equals(new Name(name)) ? new Name("") : map(part -> part.without(name));
  }

  /** This term with each of its immediate parts changed. It takes no care of binders. */
  default Expr map(UnaryOperator<Expr> change) {
    if (this instanceof App app) {
      return new App(change.apply(app.head), app.arguments.stream().map(change).toList());
    } else if (this instanceof Forall forall) {
      return new Forall(forall.name, change.apply(forall.type), change.apply(forall.body));
    } else if (this instanceof Fun fun) {
      return new Fun(fun.name, change.apply(fun.type), change.apply(fun.body));
    } else if (this instanceof Let let) {
      return new Let(let.name, change.apply(let.value), change.apply(let.body));
    } else if (this instanceof Match match) {
      return new Match(
          change.apply(match.subject),
          match.arms.stream()
              .map(arm -> new Arm(arm.constructor, arm.fields, change.apply(arm.body)))
              .toList());
    }
    return this instanceof Fix fix ? new Fix(fix.name, fix.siblings, change.apply(fix.body)) : this;
  }

  default boolean isProp() {
    return this instanceof Name name && name.name.equals("Prop");
  }

  /** Whether it is the sort of types. */
  default boolean isSort() {
    return this instanceof Name name && (name.name.equals("Type") || name.name.equals("Set"));
  }
}
