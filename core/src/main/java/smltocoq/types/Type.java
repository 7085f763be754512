package smltocoq.types;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type (Definition 4.2). Take one apart with {@link #head}, {@link #resolved} or a visitor, which
 * skip solved unknowns, and compare with {@link Types#same}, never with {@code equals}.
 */
public sealed interface Type {
  /** This type without the solved unknowns at its root; an abbreviation is kept. */
  default Type resolved() {
    return this;
  }

  /** This type as a {@link Var}, {@link App}, {@link Rec} or {@link Arrow}. */
  default Type head() {
    Type type = resolved();
    while (type instanceof Alias alias) {
      type = alias.expansion().resolved();
    }
    return type;
  }

  /** Whether this is an application of the given name. */
  default boolean is(TyName name) {
    return head() instanceof App app && app.name() == name;
  }

  <R> R accept(Visitor<R> visitor);

  /** A bound type variable, compared by identity. */
  final class Var implements Type {
    private final String name;

    /** The name includes its primes; two of them make an equality variable. */
    public Var(String name) {
      this.name = name;
    }

    /** The name in the source, or a made-up one. Different variables may share it. */
    public String name() {
      return name;
    }

    public boolean isEquality() {
      return name.startsWith("''");
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVar(this);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A type name and its arguments. */
  record App(TyName name, List<Type> arguments) implements Type {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitApp(this);
    }

    @Override
    public String toString() {
      return TypePrinter.show(this);
    }
  }

  /** A record, a tuple or {@code unit}. The labels are in {@link Labels#ORDER}. */
  record Rec(List<String> labels, List<Type> types) implements Type {
    public static Rec tuple(List<Type> items) {
      return new Rec(Labels.ofTuple(items.size()), List.copyOf(items));
    }

    public static Rec of(Map<String, Type> fields) {
      List<String> labels = fields.keySet().stream().sorted(Labels.ORDER).toList();
      return new Rec(labels, labels.stream().map(fields::get).toList());
    }

    /** Whether this is {@code unit} or a product of two or more. */
    public boolean isTuple() {
      return Labels.isTuple(labels);
    }

    /** The position of a label; negative if there is no such field. */
    public int indexOf(String label) {
      return Collections.binarySearch(labels, label, Labels.ORDER);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRec(this);
    }

    @Override
    public String toString() {
      return TypePrinter.show(this);
    }
  }

  /** A function type. */
  record Arrow(Type from, Type to) implements Type {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitArrow(this);
    }

    @Override
    public String toString() {
      return TypePrinter.show(this);
    }
  }

  /** A use of an abbreviation, with what it stands for. */
  record Alias(Abbreviation abbreviation, List<Type> arguments, Type expansion) implements Type {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAlias(this);
    }

    @Override
    public String toString() {
      return TypePrinter.show(this);
    }
  }

  /** A unification variable. All of them are solved by the time elaboration returns. */
  final class Unknown implements Type {
    private @Nullable Type solution;
    private @Nullable Constraint constraint;

    public Unknown(Constraint constraint) {
      this.constraint = constraint;
    }

    /** What is known of an unsolved variable. */
    public Constraint constraint() {
      return Objects.requireNonNull(constraint);
    }

    public void constrain(Constraint tighter) {
      constraint = tighter;
    }

    public void solve(Type type) {
      solution = type;
      constraint = null;
    }

    @Override
    public Type resolved() {
      Type end = this;
      while (end instanceof Unknown link && link.solution != null) {
        end = link.solution;
      }
      Type step = this;
      while (step instanceof Unknown link && link.solution != null) {
        step = link.solution;
        link.solution = end;
      }
      return end;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return (resolved() instanceof Unknown ? TyName.UNDETERMINED.apply() : resolved())
          .accept(visitor);
    }

    @Override
    public String toString() {
      return TypePrinter.show(this);
    }
  }

  /** One method for each kind of type that is left after elaboration. */
  interface Visitor<R> {
    R visitVar(Var type);

    R visitApp(App type);

    R visitRec(Rec type);

    R visitArrow(Arrow type);

    R visitAlias(Alias type);
  }
}
