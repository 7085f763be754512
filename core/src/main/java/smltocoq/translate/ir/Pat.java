package smltocoq.translate.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A pattern. Type annotations are gone, ellipses are filled in and lists are spelt with cons. */
public sealed interface Pat {
  Ty type();

  /** The patterns directly inside this one. */
  List<Pat> parts();

  /** This pattern over other parts. */
  Pat withParts(List<Pat> newParts);

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of pattern. */
  interface Visitor<R> {
    R wildcard(Wild pattern);

    R variable(Var pattern);

    R literal(Lit pattern);

    R constructor(Con pattern);

    R product(Product pattern);

    R layered(As pattern);

    R formed(Formed pattern);
  }

  /** Matches anything. */
  record Wild(Ty type) implements Pat {
    @Override
    public List<Pat> parts() {
      return List.of();
    }

    @Override
    public Pat withParts(List<Pat> newParts) {
      return this;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.wildcard(this);
    }
  }

  /** Matches anything and names it. */
  record Var(Local local) implements Pat {
    @Override
    public Ty type() {
      return local.type();
    }

    @Override
    public List<Pat> parts() {
      return List.of();
    }

    @Override
    public Pat withParts(List<Pat> newParts) {
      return this;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }
  }

  /** Matches one constant. */
  record Lit(Constant constant) implements Pat {
    @Override
    public Ty type() {
      return constant.type();
    }

    @Override
    public List<Pat> parts() {
      return List.of();
    }

    @Override
    public Pat withParts(List<Pat> newParts) {
      return this;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  /** A constructor or exception; its one part, if it takes an argument, is that argument. */
  record Con(Global constructor, List<Pat> parts, Ty type) implements Pat {
    @Override
    public Pat withParts(List<Pat> newParts) {
      return new Con(constructor, newParts, type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constructor(this);
    }
  }

  /** Unit, a tuple or a record: one part for each part of the type. */
  record Product(List<Pat> parts, Ty type) implements Pat {
    @Override
    public Pat withParts(List<Pat> newParts) {
      return new Product(newParts, type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.product(this);
    }
  }

  /** {@code local as pattern}. */
  record As(Local local, Pat pattern) implements Pat {
    @Override
    public Ty type() {
      return local.type();
    }

    @Override
    public List<Pat> parts() {
      return List.of(pattern);
    }

    @Override
    public Pat withParts(List<Pat> newParts) {
      return new As(local, newParts.get(0));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.layered(this);
    }
  }

  /** A Gallina pattern around its parts. Only the last pass before printing may make one. */
  record Formed(Form form, List<Pat> parts, Ty type) implements Pat {
    @Override
    public Pat withParts(List<Pat> newParts) {
      return new Formed(form, newParts, type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.formed(this);
    }
  }

  /** The tuple of {@code parts}; one part stands for itself. */
  static Pat tuple(List<Pat> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Product(parts, new Ty.Tuple(parts.stream().map(Pat::type).toList()));
  }

  default Pat map(UnaryOperator<Pat> change) {
    return withParts(parts().stream().map(change).toList());
  }

  /** Whether this pattern or one inside it passes {@code test}. */
  default boolean contains(Predicate<Pat> test) {
    if (test.test(this)) {
      return true;
    }
    for (Pat part : parts()) {
      if (part.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** The variables that it binds, from left to right. */
  default List<Local> variables() {
    List<Local> found = new ArrayList<>();
    collectVariables(this, found);
    return found;
  }

  private static void collectVariables(Pat pattern, List<Local> found) {
    if (pattern instanceof Var v) {
      found.add(v.local());
    } else if (pattern instanceof As layered) {
      found.add(layered.local());
    }
    pattern.parts().forEach(part -> collectVariables(part, found));
  }

  /** Whether it matches every value: the paper's "generic" pattern. */
  default boolean irrefutable() {
    return !contains(
        part ->
            part instanceof Lit
                || (part instanceof Con con
                    && con.constructor().datatype().constructors().size() != 1));
  }
}
